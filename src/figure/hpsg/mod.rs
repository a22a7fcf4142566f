//! Feature structures as attribute-value matrices, and the schemas that join them.
