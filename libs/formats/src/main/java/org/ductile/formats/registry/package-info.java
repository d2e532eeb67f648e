/** Tells the format of a record file and reads it. The only package that knows every reader. */
@NullMarked
package org.ductile.formats.registry;

import org.jspecify.annotations.NullMarked;
