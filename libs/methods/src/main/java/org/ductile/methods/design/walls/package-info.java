/** {@code design.modalPushover}: Wilkinson, Lavan and Rutenberg (2012). */
@NullMarked
package org.ductile.methods.design.walls;

import org.jspecify.annotations.NullMarked;
