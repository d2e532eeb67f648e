/** What a design method is, and what the methods share. */
@NullMarked
package org.ductile.methods.design.common;

import org.jspecify.annotations.NullMarked;
