/** Which buildings a recording has shaken, how hard, and which of them need an alert. */
@NullMarked
package org.ductile.monitoring;

import org.jspecify.annotations.NullMarked;
