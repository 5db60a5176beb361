package org.aliquot.events;

/** What is read from a log: the run's totals, and its course by day. */
public record RunRecord(RunTotals totals, Timeline timeline) {}
