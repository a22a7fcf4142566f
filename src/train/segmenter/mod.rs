//! Training the Japanese segmenter.
