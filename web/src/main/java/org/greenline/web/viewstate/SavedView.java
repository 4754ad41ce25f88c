package org.greenline.web.viewstate;

/**
 * A view as the database holds it.
 *
 * @param textBytes the room that its long texts take there
 */
record SavedView(ViewKey key, ViewContents contents, SerializedView serialized, long textBytes) {}
