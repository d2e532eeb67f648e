/**
 * The resources under /api. Each catches up with its topics before it reads, so that any replica sees what another
 * wrote. A {@code ref} names a component of META-INF/openapi.yaml.
 */
@NullMarked
package org.ductile.console.api;

import org.jspecify.annotations.NullMarked;
