package org.greenline.web.harness;

import org.jboss.arquillian.container.test.api.RunAsClient;

/** Runs outside the server and calls it over HTTP, through {@link Api}. */
@RunAsClient
public abstract class ApiTest extends Deployed {}
