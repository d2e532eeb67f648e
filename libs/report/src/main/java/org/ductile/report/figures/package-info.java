/** Results as plots and drawings. */
@NullMarked
package org.ductile.report.figures;

import org.jspecify.annotations.NullMarked;
