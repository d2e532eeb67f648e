package org.ductile.pipeline;

/** One visit of a job to a stage. The name travels in the job, so it stays the same in every release. */
public record Round(String name, SplitStage steps) {}
