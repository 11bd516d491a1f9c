/**
 */
package org.retroflux.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.retroflux.model.RfxPackage;
import org.retroflux.model.Sphere;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Sphere</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class SphereImpl extends RoundBodyImpl implements Sphere {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SphereImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.SPHERE;
	}

} //SphereImpl
