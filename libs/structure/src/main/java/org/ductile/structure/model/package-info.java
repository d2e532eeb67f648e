/** Nodes and members under rigid floors, and the mistakes that can be seen in them without solving. */
@NullMarked
package org.ductile.structure.model;

import org.jspecify.annotations.NullMarked;
