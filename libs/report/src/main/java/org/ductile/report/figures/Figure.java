package org.ductile.report.figures;

/** A plot or a drawing. */
public sealed interface Figure permits Plot, Drawing {
    /** The name of the template that writes it. */
    String template();
}
