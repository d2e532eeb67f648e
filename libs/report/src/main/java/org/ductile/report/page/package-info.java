/** The calculation report: what its page holds, and the templates that write it. */
@NullMarked
package org.ductile.report.page;

import org.jspecify.annotations.NullMarked;
