package io.ryry.service;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The statuses of a route's problem replies, beyond the common ones that {@link OpenApiRoutes} adds by itself. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Problems {
    int[] value();
}
