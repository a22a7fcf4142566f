//! Shirai's kakari-uke dictionary.
