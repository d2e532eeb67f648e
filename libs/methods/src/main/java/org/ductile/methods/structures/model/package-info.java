/** {@code structure.model}: nodes and members under rigid floors. */
@NullMarked
package org.ductile.methods.structures.model;

import org.jspecify.annotations.NullMarked;
