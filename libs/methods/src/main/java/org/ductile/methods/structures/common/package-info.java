/** What a kind of structure is, and the abilities that it may have. */
@NullMarked
package org.ductile.methods.structures.common;

import org.jspecify.annotations.NullMarked;
