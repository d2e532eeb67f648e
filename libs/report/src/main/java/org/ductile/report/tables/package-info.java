/** Results as tables, and tables as text and CSV. */
@NullMarked
package org.ductile.report.tables;

import org.jspecify.annotations.NullMarked;
