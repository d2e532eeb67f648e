package org.ductile.report.figures;

/** A plot or a drawing. */
public sealed interface Figure permits Plot, Drawing {
    void write(Html html);
}
