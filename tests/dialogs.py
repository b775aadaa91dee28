"""Messages as the user of a dialog reads them."""

from qgis.core import QgsApplication, QgsProcessingFeedback

from widestrip.algorithms.framework.i18n import using_labels
from widestrip.algorithms.framework.log import Log
from widestrip.algorithms.tools.algorithm import dialog_labels


def in_dialog(tool, make_message):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"widestrip:{tool}")
    labels, advanced = dialog_labels(algorithm)
    with using_labels(labels):
        return Log(QgsProcessingFeedback(), advanced=advanced).with_hint(make_message())
