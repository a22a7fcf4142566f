//! An analysis as shapes, which the page and the SVG export draw alike.
