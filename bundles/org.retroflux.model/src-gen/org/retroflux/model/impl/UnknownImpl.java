/**
 */
package org.retroflux.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.retroflux.model.RfxPackage;
import org.retroflux.model.Unknown;
import org.retroflux.model.Variation;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Unknown</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.UnknownImpl#getOf <em>Of</em>}</li>
 *   <li>{@link org.retroflux.model.impl.UnknownImpl#getMin <em>Min</em>}</li>
 *   <li>{@link org.retroflux.model.impl.UnknownImpl#getMax <em>Max</em>}</li>
 *   <li>{@link org.retroflux.model.impl.UnknownImpl#getGuess <em>Guess</em>}</li>
 *   <li>{@link org.retroflux.model.impl.UnknownImpl#isUniform <em>Uniform</em>}</li>
 *   <li>{@link org.retroflux.model.impl.UnknownImpl#getSpread <em>Spread</em>}</li>
 *   <li>{@link org.retroflux.model.impl.UnknownImpl#getLength <em>Length</em>}</li>
 *   <li>{@link org.retroflux.model.impl.UnknownImpl#getHarmonics <em>Harmonics</em>}</li>
 *   <li>{@link org.retroflux.model.impl.UnknownImpl#getVaries <em>Varies</em>}</li>
 *   <li>{@link org.retroflux.model.impl.UnknownImpl#getFactor <em>Factor</em>}</li>
 * </ul>
 *
 * @generated
 */
public class UnknownImpl extends MinimalEObjectImpl.Container implements Unknown {
	/**
	 * The default value of the '{@link #getOf() <em>Of</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOf()
	 * @generated
	 * @ordered
	 */
	protected static final String OF_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOf() <em>Of</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOf()
	 * @generated
	 * @ordered
	 */
	protected String of = OF_EDEFAULT;

	/**
	 * The default value of the '{@link #getMin() <em>Min</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMin()
	 * @generated
	 * @ordered
	 */
	protected static final Double MIN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMin() <em>Min</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMin()
	 * @generated
	 * @ordered
	 */
	protected Double min = MIN_EDEFAULT;

	/**
	 * The default value of the '{@link #getMax() <em>Max</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMax()
	 * @generated
	 * @ordered
	 */
	protected static final Double MAX_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMax() <em>Max</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMax()
	 * @generated
	 * @ordered
	 */
	protected Double max = MAX_EDEFAULT;

	/**
	 * The default value of the '{@link #getGuess() <em>Guess</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGuess()
	 * @generated
	 * @ordered
	 */
	protected static final Double GUESS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getGuess() <em>Guess</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGuess()
	 * @generated
	 * @ordered
	 */
	protected Double guess = GUESS_EDEFAULT;

	/**
	 * The default value of the '{@link #isUniform() <em>Uniform</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isUniform()
	 * @generated
	 * @ordered
	 */
	protected static final boolean UNIFORM_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isUniform() <em>Uniform</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isUniform()
	 * @generated
	 * @ordered
	 */
	protected boolean uniform = UNIFORM_EDEFAULT;

	/**
	 * The default value of the '{@link #getSpread() <em>Spread</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpread()
	 * @generated
	 * @ordered
	 */
	protected static final Double SPREAD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSpread() <em>Spread</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpread()
	 * @generated
	 * @ordered
	 */
	protected Double spread = SPREAD_EDEFAULT;

	/**
	 * The default value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected static final Double LENGTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected Double length = LENGTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getHarmonics() <em>Harmonics</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHarmonics()
	 * @generated
	 * @ordered
	 */
	protected static final Integer HARMONICS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHarmonics() <em>Harmonics</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHarmonics()
	 * @generated
	 * @ordered
	 */
	protected Integer harmonics = HARMONICS_EDEFAULT;

	/**
	 * The default value of the '{@link #getVaries() <em>Varies</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVaries()
	 * @generated
	 * @ordered
	 */
	protected static final Variation VARIES_EDEFAULT = Variation.USUAL;

	/**
	 * The cached value of the '{@link #getVaries() <em>Varies</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVaries()
	 * @generated
	 * @ordered
	 */
	protected Variation varies = VARIES_EDEFAULT;

	/**
	 * The default value of the '{@link #getFactor() <em>Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFactor()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity FACTOR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFactor() <em>Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFactor()
	 * @generated
	 * @ordered
	 */
	protected Quantity factor = FACTOR_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected UnknownImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.UNKNOWN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getOf() {
		return of;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOf(String newOf) {
		String oldOf = of;
		of = newOf;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.UNKNOWN__OF, oldOf, of));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getMin() {
		return min;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMin(Double newMin) {
		Double oldMin = min;
		min = newMin;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.UNKNOWN__MIN, oldMin, min));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getMax() {
		return max;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMax(Double newMax) {
		Double oldMax = max;
		max = newMax;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.UNKNOWN__MAX, oldMax, max));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getGuess() {
		return guess;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGuess(Double newGuess) {
		Double oldGuess = guess;
		guess = newGuess;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.UNKNOWN__GUESS, oldGuess, guess));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isUniform() {
		return uniform;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUniform(boolean newUniform) {
		boolean oldUniform = uniform;
		uniform = newUniform;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.UNKNOWN__UNIFORM, oldUniform, uniform));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getSpread() {
		return spread;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpread(Double newSpread) {
		Double oldSpread = spread;
		spread = newSpread;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.UNKNOWN__SPREAD, oldSpread, spread));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLength() {
		return length;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLength(Double newLength) {
		Double oldLength = length;
		length = newLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.UNKNOWN__LENGTH, oldLength, length));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getHarmonics() {
		return harmonics;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHarmonics(Integer newHarmonics) {
		Integer oldHarmonics = harmonics;
		harmonics = newHarmonics;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.UNKNOWN__HARMONICS, oldHarmonics, harmonics));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Variation getVaries() {
		return varies;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVaries(Variation newVaries) {
		Variation oldVaries = varies;
		varies = newVaries == null ? VARIES_EDEFAULT : newVaries;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.UNKNOWN__VARIES, oldVaries, varies));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getFactor() {
		return factor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFactor(Quantity newFactor) {
		Quantity oldFactor = factor;
		factor = newFactor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.UNKNOWN__FACTOR, oldFactor, factor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RfxPackage.UNKNOWN__OF:
				return getOf();
			case RfxPackage.UNKNOWN__MIN:
				return getMin();
			case RfxPackage.UNKNOWN__MAX:
				return getMax();
			case RfxPackage.UNKNOWN__GUESS:
				return getGuess();
			case RfxPackage.UNKNOWN__UNIFORM:
				return isUniform();
			case RfxPackage.UNKNOWN__SPREAD:
				return getSpread();
			case RfxPackage.UNKNOWN__LENGTH:
				return getLength();
			case RfxPackage.UNKNOWN__HARMONICS:
				return getHarmonics();
			case RfxPackage.UNKNOWN__VARIES:
				return getVaries();
			case RfxPackage.UNKNOWN__FACTOR:
				return getFactor();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case RfxPackage.UNKNOWN__OF:
				setOf((String)newValue);
				return;
			case RfxPackage.UNKNOWN__MIN:
				setMin((Double)newValue);
				return;
			case RfxPackage.UNKNOWN__MAX:
				setMax((Double)newValue);
				return;
			case RfxPackage.UNKNOWN__GUESS:
				setGuess((Double)newValue);
				return;
			case RfxPackage.UNKNOWN__UNIFORM:
				setUniform((Boolean)newValue);
				return;
			case RfxPackage.UNKNOWN__SPREAD:
				setSpread((Double)newValue);
				return;
			case RfxPackage.UNKNOWN__LENGTH:
				setLength((Double)newValue);
				return;
			case RfxPackage.UNKNOWN__HARMONICS:
				setHarmonics((Integer)newValue);
				return;
			case RfxPackage.UNKNOWN__VARIES:
				setVaries((Variation)newValue);
				return;
			case RfxPackage.UNKNOWN__FACTOR:
				setFactor((Quantity)newValue);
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
			case RfxPackage.UNKNOWN__OF:
				setOf(OF_EDEFAULT);
				return;
			case RfxPackage.UNKNOWN__MIN:
				setMin(MIN_EDEFAULT);
				return;
			case RfxPackage.UNKNOWN__MAX:
				setMax(MAX_EDEFAULT);
				return;
			case RfxPackage.UNKNOWN__GUESS:
				setGuess(GUESS_EDEFAULT);
				return;
			case RfxPackage.UNKNOWN__UNIFORM:
				setUniform(UNIFORM_EDEFAULT);
				return;
			case RfxPackage.UNKNOWN__SPREAD:
				setSpread(SPREAD_EDEFAULT);
				return;
			case RfxPackage.UNKNOWN__LENGTH:
				setLength(LENGTH_EDEFAULT);
				return;
			case RfxPackage.UNKNOWN__HARMONICS:
				setHarmonics(HARMONICS_EDEFAULT);
				return;
			case RfxPackage.UNKNOWN__VARIES:
				setVaries(VARIES_EDEFAULT);
				return;
			case RfxPackage.UNKNOWN__FACTOR:
				setFactor(FACTOR_EDEFAULT);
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
			case RfxPackage.UNKNOWN__OF:
				return OF_EDEFAULT == null ? of != null : !OF_EDEFAULT.equals(of);
			case RfxPackage.UNKNOWN__MIN:
				return MIN_EDEFAULT == null ? min != null : !MIN_EDEFAULT.equals(min);
			case RfxPackage.UNKNOWN__MAX:
				return MAX_EDEFAULT == null ? max != null : !MAX_EDEFAULT.equals(max);
			case RfxPackage.UNKNOWN__GUESS:
				return GUESS_EDEFAULT == null ? guess != null : !GUESS_EDEFAULT.equals(guess);
			case RfxPackage.UNKNOWN__UNIFORM:
				return uniform != UNIFORM_EDEFAULT;
			case RfxPackage.UNKNOWN__SPREAD:
				return SPREAD_EDEFAULT == null ? spread != null : !SPREAD_EDEFAULT.equals(spread);
			case RfxPackage.UNKNOWN__LENGTH:
				return LENGTH_EDEFAULT == null ? length != null : !LENGTH_EDEFAULT.equals(length);
			case RfxPackage.UNKNOWN__HARMONICS:
				return HARMONICS_EDEFAULT == null ? harmonics != null : !HARMONICS_EDEFAULT.equals(harmonics);
			case RfxPackage.UNKNOWN__VARIES:
				return varies != VARIES_EDEFAULT;
			case RfxPackage.UNKNOWN__FACTOR:
				return FACTOR_EDEFAULT == null ? factor != null : !FACTOR_EDEFAULT.equals(factor);
		}
		return super.eIsSet(featureID);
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
		result.append(" (of: ");
		result.append(of);
		result.append(", min: ");
		result.append(min);
		result.append(", max: ");
		result.append(max);
		result.append(", guess: ");
		result.append(guess);
		result.append(", uniform: ");
		result.append(uniform);
		result.append(", spread: ");
		result.append(spread);
		result.append(", length: ");
		result.append(length);
		result.append(", harmonics: ");
		result.append(harmonics);
		result.append(", varies: ");
		result.append(varies);
		result.append(", factor: ");
		result.append(factor);
		result.append(')');
		return result.toString();
	}

} //UnknownImpl
