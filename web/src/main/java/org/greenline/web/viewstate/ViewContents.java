package org.greenline.web.viewstate;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * All that is stored of a view.
 *
 * @param query the parameters of the address that opened it
 * @param components the state of its components, as Faces gave it
 * @param transients its stamp in {@link RecentTransients}
 */
record ViewContents(
        String pagesVersion,
        Map<String, List<String>> query,
        Object components,
        Map<String, Object> viewMap,
        String transients)
        implements Serializable {}
