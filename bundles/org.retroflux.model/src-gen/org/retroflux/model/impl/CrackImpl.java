/**
 */
package org.retroflux.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.retroflux.model.Crack;
import org.retroflux.model.Estimable;
import org.retroflux.model.Fit;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Tolerance;
import org.retroflux.model.Unknown;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Crack</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.CrackImpl#getUnknowns <em>Unknowns</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CrackImpl#getTolerances <em>Tolerances</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CrackImpl#getFits <em>Fits</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CrackImpl#getStartX <em>Start X</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CrackImpl#getStartY <em>Start Y</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CrackImpl#getEndX <em>End X</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CrackImpl#getEndY <em>End Y</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CrackImpl#getLeftImpedance <em>Left Impedance</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CrackImpl#getLeftImaginary <em>Left Imaginary</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CrackImpl#getRightImpedance <em>Right Impedance</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CrackImpl#getRightImaginary <em>Right Imaginary</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CrackImpl extends NamedImpl implements Crack {
	/**
	 * The cached value of the '{@link #getUnknowns() <em>Unknowns</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnknowns()
	 * @generated
	 * @ordered
	 */
	protected EList<Unknown> unknowns;

	/**
	 * The cached value of the '{@link #getTolerances() <em>Tolerances</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTolerances()
	 * @generated
	 * @ordered
	 */
	protected EList<Tolerance> tolerances;

	/**
	 * The cached value of the '{@link #getFits() <em>Fits</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFits()
	 * @generated
	 * @ordered
	 */
	protected EList<Fit> fits;

	/**
	 * The default value of the '{@link #getStartX() <em>Start X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStartX()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity START_X_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStartX() <em>Start X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStartX()
	 * @generated
	 * @ordered
	 */
	protected Quantity startX = START_X_EDEFAULT;

	/**
	 * The default value of the '{@link #getStartY() <em>Start Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStartY()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity START_Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStartY() <em>Start Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStartY()
	 * @generated
	 * @ordered
	 */
	protected Quantity startY = START_Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getEndX() <em>End X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEndX()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity END_X_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEndX() <em>End X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEndX()
	 * @generated
	 * @ordered
	 */
	protected Quantity endX = END_X_EDEFAULT;

	/**
	 * The default value of the '{@link #getEndY() <em>End Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEndY()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity END_Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEndY() <em>End Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEndY()
	 * @generated
	 * @ordered
	 */
	protected Quantity endY = END_Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getLeftImpedance() <em>Left Impedance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeftImpedance()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity LEFT_IMPEDANCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLeftImpedance() <em>Left Impedance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeftImpedance()
	 * @generated
	 * @ordered
	 */
	protected Quantity leftImpedance = LEFT_IMPEDANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getLeftImaginary() <em>Left Imaginary</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeftImaginary()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity LEFT_IMAGINARY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLeftImaginary() <em>Left Imaginary</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeftImaginary()
	 * @generated
	 * @ordered
	 */
	protected Quantity leftImaginary = LEFT_IMAGINARY_EDEFAULT;

	/**
	 * The default value of the '{@link #getRightImpedance() <em>Right Impedance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRightImpedance()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity RIGHT_IMPEDANCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRightImpedance() <em>Right Impedance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRightImpedance()
	 * @generated
	 * @ordered
	 */
	protected Quantity rightImpedance = RIGHT_IMPEDANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getRightImaginary() <em>Right Imaginary</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRightImaginary()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity RIGHT_IMAGINARY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRightImaginary() <em>Right Imaginary</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRightImaginary()
	 * @generated
	 * @ordered
	 */
	protected Quantity rightImaginary = RIGHT_IMAGINARY_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CrackImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.CRACK;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Unknown> getUnknowns() {
		if (unknowns == null) {
			unknowns = new EObjectContainmentEList<Unknown>(Unknown.class, this, RfxPackage.CRACK__UNKNOWNS);
		}
		return unknowns;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Tolerance> getTolerances() {
		if (tolerances == null) {
			tolerances = new EObjectContainmentEList<Tolerance>(Tolerance.class, this, RfxPackage.CRACK__TOLERANCES);
		}
		return tolerances;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Fit> getFits() {
		if (fits == null) {
			fits = new EObjectContainmentEList<Fit>(Fit.class, this, RfxPackage.CRACK__FITS);
		}
		return fits;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getStartX() {
		return startX;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStartX(Quantity newStartX) {
		Quantity oldStartX = startX;
		startX = newStartX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CRACK__START_X, oldStartX, startX));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getStartY() {
		return startY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStartY(Quantity newStartY) {
		Quantity oldStartY = startY;
		startY = newStartY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CRACK__START_Y, oldStartY, startY));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getEndX() {
		return endX;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEndX(Quantity newEndX) {
		Quantity oldEndX = endX;
		endX = newEndX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CRACK__END_X, oldEndX, endX));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getEndY() {
		return endY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEndY(Quantity newEndY) {
		Quantity oldEndY = endY;
		endY = newEndY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CRACK__END_Y, oldEndY, endY));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getLeftImpedance() {
		return leftImpedance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLeftImpedance(Quantity newLeftImpedance) {
		Quantity oldLeftImpedance = leftImpedance;
		leftImpedance = newLeftImpedance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CRACK__LEFT_IMPEDANCE, oldLeftImpedance, leftImpedance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getLeftImaginary() {
		return leftImaginary;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLeftImaginary(Quantity newLeftImaginary) {
		Quantity oldLeftImaginary = leftImaginary;
		leftImaginary = newLeftImaginary;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CRACK__LEFT_IMAGINARY, oldLeftImaginary, leftImaginary));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getRightImpedance() {
		return rightImpedance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRightImpedance(Quantity newRightImpedance) {
		Quantity oldRightImpedance = rightImpedance;
		rightImpedance = newRightImpedance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CRACK__RIGHT_IMPEDANCE, oldRightImpedance, rightImpedance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getRightImaginary() {
		return rightImaginary;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRightImaginary(Quantity newRightImaginary) {
		Quantity oldRightImaginary = rightImaginary;
		rightImaginary = newRightImaginary;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CRACK__RIGHT_IMAGINARY, oldRightImaginary, rightImaginary));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RfxPackage.CRACK__UNKNOWNS:
				return ((InternalEList<?>)getUnknowns()).basicRemove(otherEnd, msgs);
			case RfxPackage.CRACK__TOLERANCES:
				return ((InternalEList<?>)getTolerances()).basicRemove(otherEnd, msgs);
			case RfxPackage.CRACK__FITS:
				return ((InternalEList<?>)getFits()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RfxPackage.CRACK__UNKNOWNS:
				return getUnknowns();
			case RfxPackage.CRACK__TOLERANCES:
				return getTolerances();
			case RfxPackage.CRACK__FITS:
				return getFits();
			case RfxPackage.CRACK__START_X:
				return getStartX();
			case RfxPackage.CRACK__START_Y:
				return getStartY();
			case RfxPackage.CRACK__END_X:
				return getEndX();
			case RfxPackage.CRACK__END_Y:
				return getEndY();
			case RfxPackage.CRACK__LEFT_IMPEDANCE:
				return getLeftImpedance();
			case RfxPackage.CRACK__LEFT_IMAGINARY:
				return getLeftImaginary();
			case RfxPackage.CRACK__RIGHT_IMPEDANCE:
				return getRightImpedance();
			case RfxPackage.CRACK__RIGHT_IMAGINARY:
				return getRightImaginary();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case RfxPackage.CRACK__UNKNOWNS:
				getUnknowns().clear();
				getUnknowns().addAll((Collection<? extends Unknown>)newValue);
				return;
			case RfxPackage.CRACK__TOLERANCES:
				getTolerances().clear();
				getTolerances().addAll((Collection<? extends Tolerance>)newValue);
				return;
			case RfxPackage.CRACK__FITS:
				getFits().clear();
				getFits().addAll((Collection<? extends Fit>)newValue);
				return;
			case RfxPackage.CRACK__START_X:
				setStartX((Quantity)newValue);
				return;
			case RfxPackage.CRACK__START_Y:
				setStartY((Quantity)newValue);
				return;
			case RfxPackage.CRACK__END_X:
				setEndX((Quantity)newValue);
				return;
			case RfxPackage.CRACK__END_Y:
				setEndY((Quantity)newValue);
				return;
			case RfxPackage.CRACK__LEFT_IMPEDANCE:
				setLeftImpedance((Quantity)newValue);
				return;
			case RfxPackage.CRACK__LEFT_IMAGINARY:
				setLeftImaginary((Quantity)newValue);
				return;
			case RfxPackage.CRACK__RIGHT_IMPEDANCE:
				setRightImpedance((Quantity)newValue);
				return;
			case RfxPackage.CRACK__RIGHT_IMAGINARY:
				setRightImaginary((Quantity)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case RfxPackage.CRACK__UNKNOWNS:
				getUnknowns().clear();
				return;
			case RfxPackage.CRACK__TOLERANCES:
				getTolerances().clear();
				return;
			case RfxPackage.CRACK__FITS:
				getFits().clear();
				return;
			case RfxPackage.CRACK__START_X:
				setStartX(START_X_EDEFAULT);
				return;
			case RfxPackage.CRACK__START_Y:
				setStartY(START_Y_EDEFAULT);
				return;
			case RfxPackage.CRACK__END_X:
				setEndX(END_X_EDEFAULT);
				return;
			case RfxPackage.CRACK__END_Y:
				setEndY(END_Y_EDEFAULT);
				return;
			case RfxPackage.CRACK__LEFT_IMPEDANCE:
				setLeftImpedance(LEFT_IMPEDANCE_EDEFAULT);
				return;
			case RfxPackage.CRACK__LEFT_IMAGINARY:
				setLeftImaginary(LEFT_IMAGINARY_EDEFAULT);
				return;
			case RfxPackage.CRACK__RIGHT_IMPEDANCE:
				setRightImpedance(RIGHT_IMPEDANCE_EDEFAULT);
				return;
			case RfxPackage.CRACK__RIGHT_IMAGINARY:
				setRightImaginary(RIGHT_IMAGINARY_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case RfxPackage.CRACK__UNKNOWNS:
				return unknowns != null && !unknowns.isEmpty();
			case RfxPackage.CRACK__TOLERANCES:
				return tolerances != null && !tolerances.isEmpty();
			case RfxPackage.CRACK__FITS:
				return fits != null && !fits.isEmpty();
			case RfxPackage.CRACK__START_X:
				return START_X_EDEFAULT == null ? startX != null : !START_X_EDEFAULT.equals(startX);
			case RfxPackage.CRACK__START_Y:
				return START_Y_EDEFAULT == null ? startY != null : !START_Y_EDEFAULT.equals(startY);
			case RfxPackage.CRACK__END_X:
				return END_X_EDEFAULT == null ? endX != null : !END_X_EDEFAULT.equals(endX);
			case RfxPackage.CRACK__END_Y:
				return END_Y_EDEFAULT == null ? endY != null : !END_Y_EDEFAULT.equals(endY);
			case RfxPackage.CRACK__LEFT_IMPEDANCE:
				return LEFT_IMPEDANCE_EDEFAULT == null ? leftImpedance != null : !LEFT_IMPEDANCE_EDEFAULT.equals(leftImpedance);
			case RfxPackage.CRACK__LEFT_IMAGINARY:
				return LEFT_IMAGINARY_EDEFAULT == null ? leftImaginary != null : !LEFT_IMAGINARY_EDEFAULT.equals(leftImaginary);
			case RfxPackage.CRACK__RIGHT_IMPEDANCE:
				return RIGHT_IMPEDANCE_EDEFAULT == null ? rightImpedance != null : !RIGHT_IMPEDANCE_EDEFAULT.equals(rightImpedance);
			case RfxPackage.CRACK__RIGHT_IMAGINARY:
				return RIGHT_IMAGINARY_EDEFAULT == null ? rightImaginary != null : !RIGHT_IMAGINARY_EDEFAULT.equals(rightImaginary);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eBaseStructuralFeatureID(int derivedFeatureID, Class<?> baseClass) {
		if (baseClass == Estimable.class) {
			switch (derivedFeatureID) {
				case RfxPackage.CRACK__UNKNOWNS: return RfxPackage.ESTIMABLE__UNKNOWNS;
				case RfxPackage.CRACK__TOLERANCES: return RfxPackage.ESTIMABLE__TOLERANCES;
				case RfxPackage.CRACK__FITS: return RfxPackage.ESTIMABLE__FITS;
				default: return -1;
			}
		}
		return super.eBaseStructuralFeatureID(derivedFeatureID, baseClass);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eDerivedStructuralFeatureID(int baseFeatureID, Class<?> baseClass) {
		if (baseClass == Estimable.class) {
			switch (baseFeatureID) {
				case RfxPackage.ESTIMABLE__UNKNOWNS: return RfxPackage.CRACK__UNKNOWNS;
				case RfxPackage.ESTIMABLE__TOLERANCES: return RfxPackage.CRACK__TOLERANCES;
				case RfxPackage.ESTIMABLE__FITS: return RfxPackage.CRACK__FITS;
				default: return -1;
			}
		}
		return super.eDerivedStructuralFeatureID(baseFeatureID, baseClass);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (startX: ");
		result.append(startX);
		result.append(", startY: ");
		result.append(startY);
		result.append(", endX: ");
		result.append(endX);
		result.append(", endY: ");
		result.append(endY);
		result.append(", leftImpedance: ");
		result.append(leftImpedance);
		result.append(", leftImaginary: ");
		result.append(leftImaginary);
		result.append(", rightImpedance: ");
		result.append(rightImpedance);
		result.append(", rightImaginary: ");
		result.append(rightImaginary);
		result.append(')');
		return result.toString();
	}

} //CrackImpl
