/** The routes of mutual aid, and its part of an incident's page. */
@NullMarked
package org.greenline.web.mutualaid;

import org.jspecify.annotations.NullMarked;
