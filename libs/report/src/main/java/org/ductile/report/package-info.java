/** Results for people: a calculation report, CSV files, and text for a terminal. */
@NullMarked
package org.ductile.report;

import org.jspecify.annotations.NullMarked;
