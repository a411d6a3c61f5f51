/** What the five services share: configuration, delivery over Kafka, health, the token and problem replies. */
@NullMarked
package io.ryry.service;

import org.jspecify.annotations.NullMarked;
