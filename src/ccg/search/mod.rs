//! The factored A* search of Yoshikawa, Noji and Matsumoto (2017): a derivation and its dependency
//! tree together.
//!
//! A derivation scores the log probabilities of its categories and of its arcs. Every constituent
//! has a head word, and each binary step attaches the head of one part to that of the other. The arc
//! also pays for having a relation that the step's categories admit.
//!
//! Start at [`astar`], which is one search. [`passes`] says which searches a sentence gets.

mod agenda;
mod astar;
mod chart;
mod costs;
mod fragments;
mod item;
mod normal_form;
mod parser;
mod passes;
mod problem;
mod reach;
mod rules;
mod sockets;
mod strategy;
mod successors;
#[cfg(test)]
mod tests;

pub use parser::Parser;
pub use problem::{BondScores, Parse, Problem};
