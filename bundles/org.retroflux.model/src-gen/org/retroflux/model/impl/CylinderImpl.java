/**
 */
package org.retroflux.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.retroflux.model.Cylinder;
import org.retroflux.model.RfxPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Cylinder</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class CylinderImpl extends RoundBodyImpl implements Cylinder {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CylinderImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.CYLINDER;
	}

} //CylinderImpl
