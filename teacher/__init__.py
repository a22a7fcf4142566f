"""A parser on a pretrained encoder, which labels raw text for the scorers. See docs/teacher.md."""
