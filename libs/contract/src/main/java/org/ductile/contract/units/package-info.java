/** The units of fields, as the schemas give them. */
@NullMarked
package org.ductile.contract.units;

import org.jspecify.annotations.NullMarked;
