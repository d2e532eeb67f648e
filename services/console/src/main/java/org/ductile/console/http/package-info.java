/** What all routes share: guards, limits, forms, answers, errors and their OpenAPI document. */
@NullMarked
package org.ductile.console.http;

import org.jspecify.annotations.NullMarked;
