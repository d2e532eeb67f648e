/** Readers of plain text, CSV and sheets, whose layout no standard fixes and so is inferred. */
@NullMarked
package org.ductile.formats.text;

import org.jspecify.annotations.NullMarked;
