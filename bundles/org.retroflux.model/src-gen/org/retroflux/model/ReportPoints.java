/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Report Points</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Points on a face at which results are given: every combination of the values of x, y and z, or of radius, angle and z. Each is a list such as "0.01 0.03", or a range such as "0 to 0.045 by 0.0025".
 * <!-- end-model-doc -->
 *
 *
 * @see org.retroflux.model.RfxPackage#getReportPoints()
 * @generated
 */
public interface ReportPoints extends Grid {
} // ReportPoints
