/**
 */
package org.retroflux.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.retroflux.model.RfxPackage;
import org.retroflux.model.Slab;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Slab</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class SlabImpl extends LayeredBodyImpl implements Slab {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SlabImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.SLAB;
	}

} //SlabImpl
