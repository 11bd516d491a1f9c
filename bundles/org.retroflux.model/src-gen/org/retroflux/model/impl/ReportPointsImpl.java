/**
 */
package org.retroflux.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.retroflux.model.ReportPoints;
import org.retroflux.model.RfxPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Report Points</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class ReportPointsImpl extends GridImpl implements ReportPoints {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ReportPointsImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.REPORT_POINTS;
	}

} //ReportPointsImpl
