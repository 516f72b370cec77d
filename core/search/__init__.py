"""Budgets, worker processes and the genetic algorithm. Nothing here knows water."""
