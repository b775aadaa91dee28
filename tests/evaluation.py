"""Evaluating expressions."""

from layers import vertices
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextUtils


def evaluate(text, source=None, project=None):
    context = QgsExpressionContext()
    if project:
        context.appendScope(QgsExpressionContextUtils.projectScope(project))
    if source:
        context.appendScope(QgsExpressionContextUtils.layerScope(source))
        context.setFeature(next(source.getFeatures()))
    expression = QgsExpression(text)
    value = expression.evaluate(context)
    if expression.hasParserError() or expression.hasEvalError():
        raise ValueError(expression.parserErrorString() + expression.evalErrorString())
    return value


def xy(geometry):
    return vertices(geometry)[0, :2]
