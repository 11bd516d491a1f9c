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

import org.retroflux.model.Estimable;
import org.retroflux.model.Fit;
import org.retroflux.model.Observable;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Sensor;
import org.retroflux.model.Tolerance;
import org.retroflux.model.Unknown;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Sensor</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.SensorImpl#getUnknowns <em>Unknowns</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SensorImpl#getTolerances <em>Tolerances</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SensorImpl#getFits <em>Fits</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SensorImpl#getDepth <em>Depth</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SensorImpl#getX <em>X</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SensorImpl#getY <em>Y</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SensorImpl#getZ <em>Z</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SensorImpl#getFace <em>Face</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SensorImpl#getMeasures <em>Measures</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SensorImpl#getColumn <em>Column</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SensorImpl#getOffset <em>Offset</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SensorImpl#getLag <em>Lag</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SensorImpl#getNoise <em>Noise</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SensorImpl#isCheckOnly <em>Check Only</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SensorImpl#getWeight <em>Weight</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SensorImpl#getExposure <em>Exposure</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SensorImpl extends NamedImpl implements Sensor {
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
	 * The default value of the '{@link #getDepth() <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDepth()
	 * @generated
	 * @ordered
	 */
	protected static final Double DEPTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDepth() <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDepth()
	 * @generated
	 * @ordered
	 */
	protected Double depth = DEPTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected static final Double X_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected Double x = X_EDEFAULT;

	/**
	 * The default value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected static final Double Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected Double y = Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getZ() <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZ()
	 * @generated
	 * @ordered
	 */
	protected static final Double Z_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getZ() <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZ()
	 * @generated
	 * @ordered
	 */
	protected Double z = Z_EDEFAULT;

	/**
	 * The default value of the '{@link #getFace() <em>Face</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFace()
	 * @generated
	 * @ordered
	 */
	protected static final String FACE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFace() <em>Face</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFace()
	 * @generated
	 * @ordered
	 */
	protected String face = FACE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMeasures() <em>Measures</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasures()
	 * @generated
	 * @ordered
	 */
	protected static final Observable MEASURES_EDEFAULT = Observable.STATE;

	/**
	 * The cached value of the '{@link #getMeasures() <em>Measures</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasures()
	 * @generated
	 * @ordered
	 */
	protected Observable measures = MEASURES_EDEFAULT;

	/**
	 * The default value of the '{@link #getColumn() <em>Column</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumn()
	 * @generated
	 * @ordered
	 */
	protected static final String COLUMN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getColumn() <em>Column</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumn()
	 * @generated
	 * @ordered
	 */
	protected String column = COLUMN_EDEFAULT;

	/**
	 * The default value of the '{@link #getOffset() <em>Offset</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOffset()
	 * @generated
	 * @ordered
	 */
	protected static final double OFFSET_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getOffset() <em>Offset</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOffset()
	 * @generated
	 * @ordered
	 */
	protected double offset = OFFSET_EDEFAULT;

	/**
	 * The default value of the '{@link #getLag() <em>Lag</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLag()
	 * @generated
	 * @ordered
	 */
	protected static final double LAG_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLag() <em>Lag</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLag()
	 * @generated
	 * @ordered
	 */
	protected double lag = LAG_EDEFAULT;

	/**
	 * The default value of the '{@link #getNoise() <em>Noise</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNoise()
	 * @generated
	 * @ordered
	 */
	protected static final Double NOISE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNoise() <em>Noise</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNoise()
	 * @generated
	 * @ordered
	 */
	protected Double noise = NOISE_EDEFAULT;

	/**
	 * The default value of the '{@link #isCheckOnly() <em>Check Only</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCheckOnly()
	 * @generated
	 * @ordered
	 */
	protected static final boolean CHECK_ONLY_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isCheckOnly() <em>Check Only</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCheckOnly()
	 * @generated
	 * @ordered
	 */
	protected boolean checkOnly = CHECK_ONLY_EDEFAULT;

	/**
	 * The default value of the '{@link #getWeight() <em>Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWeight()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity WEIGHT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWeight() <em>Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWeight()
	 * @generated
	 * @ordered
	 */
	protected Quantity weight = WEIGHT_EDEFAULT;

	/**
	 * The default value of the '{@link #getExposure() <em>Exposure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExposure()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity EXPOSURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getExposure() <em>Exposure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExposure()
	 * @generated
	 * @ordered
	 */
	protected Quantity exposure = EXPOSURE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SensorImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.SENSOR;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Unknown> getUnknowns() {
		if (unknowns == null) {
			unknowns = new EObjectContainmentEList<Unknown>(Unknown.class, this, RfxPackage.SENSOR__UNKNOWNS);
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
			tolerances = new EObjectContainmentEList<Tolerance>(Tolerance.class, this, RfxPackage.SENSOR__TOLERANCES);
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
			fits = new EObjectContainmentEList<Fit>(Fit.class, this, RfxPackage.SENSOR__FITS);
		}
		return fits;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getDepth() {
		return depth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDepth(Double newDepth) {
		Double oldDepth = depth;
		depth = newDepth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SENSOR__DEPTH, oldDepth, depth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getX() {
		return x;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setX(Double newX) {
		Double oldX = x;
		x = newX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SENSOR__X, oldX, x));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getY() {
		return y;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setY(Double newY) {
		Double oldY = y;
		y = newY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SENSOR__Y, oldY, y));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getZ() {
		return z;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setZ(Double newZ) {
		Double oldZ = z;
		z = newZ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SENSOR__Z, oldZ, z));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFace() {
		return face;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFace(String newFace) {
		String oldFace = face;
		face = newFace;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SENSOR__FACE, oldFace, face));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Observable getMeasures() {
		return measures;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMeasures(Observable newMeasures) {
		Observable oldMeasures = measures;
		measures = newMeasures == null ? MEASURES_EDEFAULT : newMeasures;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SENSOR__MEASURES, oldMeasures, measures));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getColumn() {
		return column;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setColumn(String newColumn) {
		String oldColumn = column;
		column = newColumn;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SENSOR__COLUMN, oldColumn, column));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getOffset() {
		return offset;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOffset(double newOffset) {
		double oldOffset = offset;
		offset = newOffset;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SENSOR__OFFSET, oldOffset, offset));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLag() {
		return lag;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLag(double newLag) {
		double oldLag = lag;
		lag = newLag;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SENSOR__LAG, oldLag, lag));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getNoise() {
		return noise;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNoise(Double newNoise) {
		Double oldNoise = noise;
		noise = newNoise;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SENSOR__NOISE, oldNoise, noise));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isCheckOnly() {
		return checkOnly;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCheckOnly(boolean newCheckOnly) {
		boolean oldCheckOnly = checkOnly;
		checkOnly = newCheckOnly;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SENSOR__CHECK_ONLY, oldCheckOnly, checkOnly));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getWeight() {
		return weight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWeight(Quantity newWeight) {
		Quantity oldWeight = weight;
		weight = newWeight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SENSOR__WEIGHT, oldWeight, weight));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getExposure() {
		return exposure;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setExposure(Quantity newExposure) {
		Quantity oldExposure = exposure;
		exposure = newExposure;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SENSOR__EXPOSURE, oldExposure, exposure));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RfxPackage.SENSOR__UNKNOWNS:
				return ((InternalEList<?>)getUnknowns()).basicRemove(otherEnd, msgs);
			case RfxPackage.SENSOR__TOLERANCES:
				return ((InternalEList<?>)getTolerances()).basicRemove(otherEnd, msgs);
			case RfxPackage.SENSOR__FITS:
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
			case RfxPackage.SENSOR__UNKNOWNS:
				return getUnknowns();
			case RfxPackage.SENSOR__TOLERANCES:
				return getTolerances();
			case RfxPackage.SENSOR__FITS:
				return getFits();
			case RfxPackage.SENSOR__DEPTH:
				return getDepth();
			case RfxPackage.SENSOR__X:
				return getX();
			case RfxPackage.SENSOR__Y:
				return getY();
			case RfxPackage.SENSOR__Z:
				return getZ();
			case RfxPackage.SENSOR__FACE:
				return getFace();
			case RfxPackage.SENSOR__MEASURES:
				return getMeasures();
			case RfxPackage.SENSOR__COLUMN:
				return getColumn();
			case RfxPackage.SENSOR__OFFSET:
				return getOffset();
			case RfxPackage.SENSOR__LAG:
				return getLag();
			case RfxPackage.SENSOR__NOISE:
				return getNoise();
			case RfxPackage.SENSOR__CHECK_ONLY:
				return isCheckOnly();
			case RfxPackage.SENSOR__WEIGHT:
				return getWeight();
			case RfxPackage.SENSOR__EXPOSURE:
				return getExposure();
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
			case RfxPackage.SENSOR__UNKNOWNS:
				getUnknowns().clear();
				getUnknowns().addAll((Collection<? extends Unknown>)newValue);
				return;
			case RfxPackage.SENSOR__TOLERANCES:
				getTolerances().clear();
				getTolerances().addAll((Collection<? extends Tolerance>)newValue);
				return;
			case RfxPackage.SENSOR__FITS:
				getFits().clear();
				getFits().addAll((Collection<? extends Fit>)newValue);
				return;
			case RfxPackage.SENSOR__DEPTH:
				setDepth((Double)newValue);
				return;
			case RfxPackage.SENSOR__X:
				setX((Double)newValue);
				return;
			case RfxPackage.SENSOR__Y:
				setY((Double)newValue);
				return;
			case RfxPackage.SENSOR__Z:
				setZ((Double)newValue);
				return;
			case RfxPackage.SENSOR__FACE:
				setFace((String)newValue);
				return;
			case RfxPackage.SENSOR__MEASURES:
				setMeasures((Observable)newValue);
				return;
			case RfxPackage.SENSOR__COLUMN:
				setColumn((String)newValue);
				return;
			case RfxPackage.SENSOR__OFFSET:
				setOffset((Double)newValue);
				return;
			case RfxPackage.SENSOR__LAG:
				setLag((Double)newValue);
				return;
			case RfxPackage.SENSOR__NOISE:
				setNoise((Double)newValue);
				return;
			case RfxPackage.SENSOR__CHECK_ONLY:
				setCheckOnly((Boolean)newValue);
				return;
			case RfxPackage.SENSOR__WEIGHT:
				setWeight((Quantity)newValue);
				return;
			case RfxPackage.SENSOR__EXPOSURE:
				setExposure((Quantity)newValue);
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
			case RfxPackage.SENSOR__UNKNOWNS:
				getUnknowns().clear();
				return;
			case RfxPackage.SENSOR__TOLERANCES:
				getTolerances().clear();
				return;
			case RfxPackage.SENSOR__FITS:
				getFits().clear();
				return;
			case RfxPackage.SENSOR__DEPTH:
				setDepth(DEPTH_EDEFAULT);
				return;
			case RfxPackage.SENSOR__X:
				setX(X_EDEFAULT);
				return;
			case RfxPackage.SENSOR__Y:
				setY(Y_EDEFAULT);
				return;
			case RfxPackage.SENSOR__Z:
				setZ(Z_EDEFAULT);
				return;
			case RfxPackage.SENSOR__FACE:
				setFace(FACE_EDEFAULT);
				return;
			case RfxPackage.SENSOR__MEASURES:
				setMeasures(MEASURES_EDEFAULT);
				return;
			case RfxPackage.SENSOR__COLUMN:
				setColumn(COLUMN_EDEFAULT);
				return;
			case RfxPackage.SENSOR__OFFSET:
				setOffset(OFFSET_EDEFAULT);
				return;
			case RfxPackage.SENSOR__LAG:
				setLag(LAG_EDEFAULT);
				return;
			case RfxPackage.SENSOR__NOISE:
				setNoise(NOISE_EDEFAULT);
				return;
			case RfxPackage.SENSOR__CHECK_ONLY:
				setCheckOnly(CHECK_ONLY_EDEFAULT);
				return;
			case RfxPackage.SENSOR__WEIGHT:
				setWeight(WEIGHT_EDEFAULT);
				return;
			case RfxPackage.SENSOR__EXPOSURE:
				setExposure(EXPOSURE_EDEFAULT);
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
			case RfxPackage.SENSOR__UNKNOWNS:
				return unknowns != null && !unknowns.isEmpty();
			case RfxPackage.SENSOR__TOLERANCES:
				return tolerances != null && !tolerances.isEmpty();
			case RfxPackage.SENSOR__FITS:
				return fits != null && !fits.isEmpty();
			case RfxPackage.SENSOR__DEPTH:
				return DEPTH_EDEFAULT == null ? depth != null : !DEPTH_EDEFAULT.equals(depth);
			case RfxPackage.SENSOR__X:
				return X_EDEFAULT == null ? x != null : !X_EDEFAULT.equals(x);
			case RfxPackage.SENSOR__Y:
				return Y_EDEFAULT == null ? y != null : !Y_EDEFAULT.equals(y);
			case RfxPackage.SENSOR__Z:
				return Z_EDEFAULT == null ? z != null : !Z_EDEFAULT.equals(z);
			case RfxPackage.SENSOR__FACE:
				return FACE_EDEFAULT == null ? face != null : !FACE_EDEFAULT.equals(face);
			case RfxPackage.SENSOR__MEASURES:
				return measures != MEASURES_EDEFAULT;
			case RfxPackage.SENSOR__COLUMN:
				return COLUMN_EDEFAULT == null ? column != null : !COLUMN_EDEFAULT.equals(column);
			case RfxPackage.SENSOR__OFFSET:
				return offset != OFFSET_EDEFAULT;
			case RfxPackage.SENSOR__LAG:
				return lag != LAG_EDEFAULT;
			case RfxPackage.SENSOR__NOISE:
				return NOISE_EDEFAULT == null ? noise != null : !NOISE_EDEFAULT.equals(noise);
			case RfxPackage.SENSOR__CHECK_ONLY:
				return checkOnly != CHECK_ONLY_EDEFAULT;
			case RfxPackage.SENSOR__WEIGHT:
				return WEIGHT_EDEFAULT == null ? weight != null : !WEIGHT_EDEFAULT.equals(weight);
			case RfxPackage.SENSOR__EXPOSURE:
				return EXPOSURE_EDEFAULT == null ? exposure != null : !EXPOSURE_EDEFAULT.equals(exposure);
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
				case RfxPackage.SENSOR__UNKNOWNS: return RfxPackage.ESTIMABLE__UNKNOWNS;
				case RfxPackage.SENSOR__TOLERANCES: return RfxPackage.ESTIMABLE__TOLERANCES;
				case RfxPackage.SENSOR__FITS: return RfxPackage.ESTIMABLE__FITS;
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
				case RfxPackage.ESTIMABLE__UNKNOWNS: return RfxPackage.SENSOR__UNKNOWNS;
				case RfxPackage.ESTIMABLE__TOLERANCES: return RfxPackage.SENSOR__TOLERANCES;
				case RfxPackage.ESTIMABLE__FITS: return RfxPackage.SENSOR__FITS;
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
		result.append(" (depth: ");
		result.append(depth);
		result.append(", x: ");
		result.append(x);
		result.append(", y: ");
		result.append(y);
		result.append(", z: ");
		result.append(z);
		result.append(", face: ");
		result.append(face);
		result.append(", measures: ");
		result.append(measures);
		result.append(", column: ");
		result.append(column);
		result.append(", offset: ");
		result.append(offset);
		result.append(", lag: ");
		result.append(lag);
		result.append(", noise: ");
		result.append(noise);
		result.append(", checkOnly: ");
		result.append(checkOnly);
		result.append(", weight: ");
		result.append(weight);
		result.append(", exposure: ");
		result.append(exposure);
		result.append(')');
		return result.toString();
	}

} //SensorImpl
