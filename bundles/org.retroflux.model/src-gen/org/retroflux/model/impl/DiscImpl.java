/**
 */
package org.retroflux.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.retroflux.model.Disc;
import org.retroflux.model.RfxPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Disc</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class DiscImpl extends StackedBodyImpl implements Disc {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DiscImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.DISC;
	}

} //DiscImpl
