/** One class of ours, which is here because the method that it overrides is not public. */
@NullMarked
package io.quarkus.smallrye.openapi.runtime;

import org.jspecify.annotations.NullMarked;
