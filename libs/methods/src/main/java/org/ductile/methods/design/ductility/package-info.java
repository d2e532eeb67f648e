/** {@code design.modalDuctility}: Farahanchi Baradaran and Behnamfar (2019). */
@NullMarked
package org.ductile.methods.design.ductility;

import org.jspecify.annotations.NullMarked;
