/** What every stage is, and how a job passes from one to the next. */
@NullMarked
package org.ductile.pipeline;

import org.jspecify.annotations.NullMarked;
