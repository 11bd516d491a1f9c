package org.retroflux.rcp;

import java.util.Map;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.application.IWorkbenchConfigurer;

/** The Problems view asks for images that only the IDE's own application declares. */
final class ProblemIcons {
    private static final Map<String, String> FILES = Map.of(
            "IMG_OBJS_ERROR_PATH", "obj16/error_tsk",
            "IMG_OBJS_WARNING_PATH", "obj16/warn_tsk",
            "IMG_OBJS_INFO_PATH", "obj16/info_tsk",
            "IMG_ETOOL_PROBLEM_CATEGORY", "etool16/problem_category",
            "IMG_ETOOL_PROBLEMS_VIEW", "eview16/problems_view",
            "IMG_ETOOL_PROBLEMS_VIEW_ERROR", "eview16/problems_view_error",
            "IMG_ETOOL_PROBLEMS_VIEW_WARNING", "eview16/problems_view_warning",
            "IMG_ETOOL_PROBLEMS_VIEW_INFO", "eview16/problems_view_info");

    private ProblemIcons() {}

    static void declare(IWorkbenchConfigurer configurer) {
        FILES.forEach((key, file) -> ResourceLocator.imageDescriptorFromBundle(
                        "org.eclipse.ui.ide", "icons/full/" + file + ".svg")
                .ifPresent(image -> configurer.declareImage(key, image, true)));
    }
}
