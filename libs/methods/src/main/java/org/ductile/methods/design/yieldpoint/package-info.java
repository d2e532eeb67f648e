/** {@code design.yieldPoint}: Abdelaziz (2004). */
@NullMarked
package org.ductile.methods.design.yieldpoint;

import org.jspecify.annotations.NullMarked;
