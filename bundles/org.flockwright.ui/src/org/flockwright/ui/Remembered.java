package org.flockwright.ui;

import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** What the editor remembers from one start to the next. */
public final class Remembered {
    private Remembered() {}

    public static IDialogSettings section(String name) {
        return DialogSettings.getOrCreateSection(
                PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Remembered.class))
                        .getDialogSettings(),
                name);
    }
}
