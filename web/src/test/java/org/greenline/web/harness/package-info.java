/**
 * What integration tests stand on: one deployment of the built WAR with the sample data, and three ways into it
 * ({@code ContainerTest}, {@code ApiTest}, {@code BrowserTest}).
 */
@NullMarked
package org.greenline.web.harness;

import org.jspecify.annotations.NullMarked;
