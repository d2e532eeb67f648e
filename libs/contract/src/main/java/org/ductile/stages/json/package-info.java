/** JSON and YAML for people, read, checked and written by the Avro schemas. */
@NullMarked
package org.ductile.stages.json;

import org.jspecify.annotations.NullMarked;
