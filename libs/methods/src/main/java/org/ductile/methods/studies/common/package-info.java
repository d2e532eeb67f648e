/** What a study is, and what the studies share. */
@NullMarked
package org.ductile.methods.studies.common;

import org.jspecify.annotations.NullMarked;
