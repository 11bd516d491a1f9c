/**
 */
package org.retroflux.model;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.retroflux.model.RfxFactory
 * @generated
 */
public interface RfxPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "model";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:retroflux:case:1";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "rfx";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	RfxPackage eINSTANCE = org.retroflux.model.impl.RfxPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.CaseImpl <em>Case</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.CaseImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getCase()
	 * @generated
	 */
	int CASE = 0;

	/**
	 * The feature id for the '<em><b>Title</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__TITLE = 0;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__NOTES = 1;

	/**
	 * The feature id for the '<em><b>Physics</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__PHYSICS = 2;

	/**
	 * The feature id for the '<em><b>Geometry</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__GEOMETRY = 3;

	/**
	 * The feature id for the '<em><b>Materials</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__MATERIALS = 4;

	/**
	 * The feature id for the '<em><b>Cracks</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__CRACKS = 5;

	/**
	 * The feature id for the '<em><b>Wave</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__WAVE = 6;

	/**
	 * The feature id for the '<em><b>Water</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__WATER = 7;

	/**
	 * The feature id for the '<em><b>Initial</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__INITIAL = 8;

	/**
	 * The feature id for the '<em><b>Boundaries</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__BOUNDARIES = 9;

	/**
	 * The feature id for the '<em><b>Interfaces</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__INTERFACES = 10;

	/**
	 * The feature id for the '<em><b>Uncertain Inputs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__UNCERTAIN_INPUTS = 11;

	/**
	 * The feature id for the '<em><b>Sources</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__SOURCES = 12;

	/**
	 * The feature id for the '<em><b>Discharges</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__DISCHARGES = 13;

	/**
	 * The feature id for the '<em><b>Defects</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__DEFECTS = 14;

	/**
	 * The feature id for the '<em><b>Sensors</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__SENSORS = 15;

	/**
	 * The feature id for the '<em><b>Scans</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__SCANS = 16;

	/**
	 * The feature id for the '<em><b>Records</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__RECORDS = 17;

	/**
	 * The feature id for the '<em><b>Load Cases</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__LOAD_CASES = 18;

	/**
	 * The feature id for the '<em><b>Study</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__STUDY = 19;

	/**
	 * The feature id for the '<em><b>Design</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE__DESIGN = 20;

	/**
	 * The number of structural features of the '<em>Case</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CASE_FEATURE_COUNT = 21;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.NamedImpl <em>Named</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.NamedImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getNamed()
	 * @generated
	 */
	int NAMED = 1;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NAMED__NAME = 0;

	/**
	 * The number of structural features of the '<em>Named</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NAMED_FEATURE_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.EstimableImpl <em>Estimable</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.EstimableImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getEstimable()
	 * @generated
	 */
	int ESTIMABLE = 2;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ESTIMABLE__UNKNOWNS = 0;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ESTIMABLE__TOLERANCES = 1;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ESTIMABLE__FITS = 2;

	/**
	 * The number of structural features of the '<em>Estimable</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ESTIMABLE_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.UnknownImpl <em>Unknown</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.UnknownImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getUnknown()
	 * @generated
	 */
	int UNKNOWN = 3;

	/**
	 * The feature id for the '<em><b>Of</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNKNOWN__OF = 0;

	/**
	 * The feature id for the '<em><b>Min</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNKNOWN__MIN = 1;

	/**
	 * The feature id for the '<em><b>Max</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNKNOWN__MAX = 2;

	/**
	 * The feature id for the '<em><b>Guess</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNKNOWN__GUESS = 3;

	/**
	 * The feature id for the '<em><b>Uniform</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNKNOWN__UNIFORM = 4;

	/**
	 * The feature id for the '<em><b>Spread</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNKNOWN__SPREAD = 5;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNKNOWN__LENGTH = 6;

	/**
	 * The feature id for the '<em><b>Harmonics</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNKNOWN__HARMONICS = 7;

	/**
	 * The feature id for the '<em><b>Varies</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNKNOWN__VARIES = 8;

	/**
	 * The feature id for the '<em><b>Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNKNOWN__FACTOR = 9;

	/**
	 * The number of structural features of the '<em>Unknown</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNKNOWN_FEATURE_COUNT = 10;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.AdjustmentImpl <em>Adjustment</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.AdjustmentImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getAdjustment()
	 * @generated
	 */
	int ADJUSTMENT = 4;

	/**
	 * The feature id for the '<em><b>Of</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ADJUSTMENT__OF = 0;

	/**
	 * The number of structural features of the '<em>Adjustment</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ADJUSTMENT_FEATURE_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.ToleranceImpl <em>Tolerance</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.ToleranceImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getTolerance()
	 * @generated
	 */
	int TOLERANCE = 5;

	/**
	 * The feature id for the '<em><b>Of</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE__OF = ADJUSTMENT__OF;

	/**
	 * The feature id for the '<em><b>Deviation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE__DEVIATION = ADJUSTMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Percent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE__PERCENT = ADJUSTMENT_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Tolerance</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE_FEATURE_COUNT = ADJUSTMENT_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.FitImpl <em>Fit</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.FitImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getFit()
	 * @generated
	 */
	int FIT = 6;

	/**
	 * The feature id for the '<em><b>Of</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FIT__OF = ADJUSTMENT__OF;

	/**
	 * The feature id for the '<em><b>Min</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FIT__MIN = ADJUSTMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Max</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FIT__MAX = ADJUSTMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FIT__FACTOR = ADJUSTMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Fit</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FIT_FEATURE_COUNT = ADJUSTMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.GeometryImpl <em>Geometry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.GeometryImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getGeometry()
	 * @generated
	 */
	int GEOMETRY = 7;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GEOMETRY__UNKNOWNS = ESTIMABLE__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GEOMETRY__TOLERANCES = ESTIMABLE__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GEOMETRY__FITS = ESTIMABLE__FITS;

	/**
	 * The number of structural features of the '<em>Geometry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GEOMETRY_FEATURE_COUNT = ESTIMABLE_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.LayeredBodyImpl <em>Layered Body</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.LayeredBodyImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getLayeredBody()
	 * @generated
	 */
	int LAYERED_BODY = 8;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYERED_BODY__UNKNOWNS = GEOMETRY__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYERED_BODY__TOLERANCES = GEOMETRY__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYERED_BODY__FITS = GEOMETRY__FITS;

	/**
	 * The feature id for the '<em><b>Layers</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYERED_BODY__LAYERS = GEOMETRY_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Layered Body</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYERED_BODY_FEATURE_COUNT = GEOMETRY_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.SlabImpl <em>Slab</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.SlabImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getSlab()
	 * @generated
	 */
	int SLAB = 9;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SLAB__UNKNOWNS = LAYERED_BODY__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SLAB__TOLERANCES = LAYERED_BODY__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SLAB__FITS = LAYERED_BODY__FITS;

	/**
	 * The feature id for the '<em><b>Layers</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SLAB__LAYERS = LAYERED_BODY__LAYERS;

	/**
	 * The number of structural features of the '<em>Slab</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SLAB_FEATURE_COUNT = LAYERED_BODY_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.RoundBodyImpl <em>Round Body</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.RoundBodyImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getRoundBody()
	 * @generated
	 */
	int ROUND_BODY = 10;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUND_BODY__UNKNOWNS = LAYERED_BODY__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUND_BODY__TOLERANCES = LAYERED_BODY__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUND_BODY__FITS = LAYERED_BODY__FITS;

	/**
	 * The feature id for the '<em><b>Layers</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUND_BODY__LAYERS = LAYERED_BODY__LAYERS;

	/**
	 * The feature id for the '<em><b>Bore Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUND_BODY__BORE_RADIUS = LAYERED_BODY_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Round Body</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUND_BODY_FEATURE_COUNT = LAYERED_BODY_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.CylinderImpl <em>Cylinder</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.CylinderImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getCylinder()
	 * @generated
	 */
	int CYLINDER = 11;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDER__UNKNOWNS = ROUND_BODY__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDER__TOLERANCES = ROUND_BODY__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDER__FITS = ROUND_BODY__FITS;

	/**
	 * The feature id for the '<em><b>Layers</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDER__LAYERS = ROUND_BODY__LAYERS;

	/**
	 * The feature id for the '<em><b>Bore Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDER__BORE_RADIUS = ROUND_BODY__BORE_RADIUS;

	/**
	 * The number of structural features of the '<em>Cylinder</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDER_FEATURE_COUNT = ROUND_BODY_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.SphereImpl <em>Sphere</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.SphereImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getSphere()
	 * @generated
	 */
	int SPHERE = 12;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERE__UNKNOWNS = ROUND_BODY__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERE__TOLERANCES = ROUND_BODY__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERE__FITS = ROUND_BODY__FITS;

	/**
	 * The feature id for the '<em><b>Layers</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERE__LAYERS = ROUND_BODY__LAYERS;

	/**
	 * The feature id for the '<em><b>Bore Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERE__BORE_RADIUS = ROUND_BODY__BORE_RADIUS;

	/**
	 * The number of structural features of the '<em>Sphere</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERE_FEATURE_COUNT = ROUND_BODY_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.KernelImpl <em>Kernel</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.KernelImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getKernel()
	 * @generated
	 */
	int KERNEL = 13;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int KERNEL__UNKNOWNS = GEOMETRY__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int KERNEL__TOLERANCES = GEOMETRY__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int KERNEL__FITS = GEOMETRY__FITS;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int KERNEL__NAME = GEOMETRY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Impulse Response</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int KERNEL__IMPULSE_RESPONSE = GEOMETRY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Step Response</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int KERNEL__STEP_RESPONSE = GEOMETRY_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Input</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int KERNEL__INPUT = GEOMETRY_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Kernel</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int KERNEL_FEATURE_COUNT = GEOMETRY_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.MeshedBodyImpl <em>Meshed Body</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.MeshedBodyImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getMeshedBody()
	 * @generated
	 */
	int MESHED_BODY = 14;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESHED_BODY__UNKNOWNS = GEOMETRY__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESHED_BODY__TOLERANCES = GEOMETRY__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESHED_BODY__FITS = GEOMETRY__FITS;

	/**
	 * The feature id for the '<em><b>Order</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESHED_BODY__ORDER = GEOMETRY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Refinements</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESHED_BODY__REFINEMENTS = GEOMETRY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Plane Stress</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESHED_BODY__PLANE_STRESS = GEOMETRY_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Meshed Body</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESHED_BODY_FEATURE_COUNT = GEOMETRY_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.ShapedBodyImpl <em>Shaped Body</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.ShapedBodyImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getShapedBody()
	 * @generated
	 */
	int SHAPED_BODY = 15;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHAPED_BODY__UNKNOWNS = MESHED_BODY__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHAPED_BODY__TOLERANCES = MESHED_BODY__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHAPED_BODY__FITS = MESHED_BODY__FITS;

	/**
	 * The feature id for the '<em><b>Order</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHAPED_BODY__ORDER = MESHED_BODY__ORDER;

	/**
	 * The feature id for the '<em><b>Refinements</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHAPED_BODY__REFINEMENTS = MESHED_BODY__REFINEMENTS;

	/**
	 * The feature id for the '<em><b>Plane Stress</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHAPED_BODY__PLANE_STRESS = MESHED_BODY__PLANE_STRESS;

	/**
	 * The feature id for the '<em><b>Element Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHAPED_BODY__ELEMENT_SIZE = MESHED_BODY_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Shaped Body</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHAPED_BODY_FEATURE_COUNT = MESHED_BODY_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.SectionImpl <em>Section</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.SectionImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getSection()
	 * @generated
	 */
	int SECTION = 16;

	/**
	 * The feature id for the '<em><b>Axisymmetric</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SECTION__AXISYMMETRIC = 0;

	/**
	 * The number of structural features of the '<em>Section</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SECTION_FEATURE_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.StackedBodyImpl <em>Stacked Body</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.StackedBodyImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getStackedBody()
	 * @generated
	 */
	int STACKED_BODY = 17;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STACKED_BODY__UNKNOWNS = SHAPED_BODY__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STACKED_BODY__TOLERANCES = SHAPED_BODY__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STACKED_BODY__FITS = SHAPED_BODY__FITS;

	/**
	 * The feature id for the '<em><b>Order</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STACKED_BODY__ORDER = SHAPED_BODY__ORDER;

	/**
	 * The feature id for the '<em><b>Refinements</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STACKED_BODY__REFINEMENTS = SHAPED_BODY__REFINEMENTS;

	/**
	 * The feature id for the '<em><b>Plane Stress</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STACKED_BODY__PLANE_STRESS = SHAPED_BODY__PLANE_STRESS;

	/**
	 * The feature id for the '<em><b>Element Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STACKED_BODY__ELEMENT_SIZE = SHAPED_BODY__ELEMENT_SIZE;

	/**
	 * The feature id for the '<em><b>Layers</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STACKED_BODY__LAYERS = SHAPED_BODY_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Stacked Body</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STACKED_BODY_FEATURE_COUNT = SHAPED_BODY_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.RectangleImpl <em>Rectangle</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.RectangleImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getRectangle()
	 * @generated
	 */
	int RECTANGLE = 18;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECTANGLE__UNKNOWNS = STACKED_BODY__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECTANGLE__TOLERANCES = STACKED_BODY__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECTANGLE__FITS = STACKED_BODY__FITS;

	/**
	 * The feature id for the '<em><b>Order</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECTANGLE__ORDER = STACKED_BODY__ORDER;

	/**
	 * The feature id for the '<em><b>Refinements</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECTANGLE__REFINEMENTS = STACKED_BODY__REFINEMENTS;

	/**
	 * The feature id for the '<em><b>Plane Stress</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECTANGLE__PLANE_STRESS = STACKED_BODY__PLANE_STRESS;

	/**
	 * The feature id for the '<em><b>Element Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECTANGLE__ELEMENT_SIZE = STACKED_BODY__ELEMENT_SIZE;

	/**
	 * The feature id for the '<em><b>Layers</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECTANGLE__LAYERS = STACKED_BODY__LAYERS;

	/**
	 * The feature id for the '<em><b>Axisymmetric</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECTANGLE__AXISYMMETRIC = STACKED_BODY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECTANGLE__WIDTH = STACKED_BODY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Bore Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECTANGLE__BORE_RADIUS = STACKED_BODY_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Triangles</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECTANGLE__TRIANGLES = STACKED_BODY_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Rectangle</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECTANGLE_FEATURE_COUNT = STACKED_BODY_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.BoxImpl <em>Box</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.BoxImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getBox()
	 * @generated
	 */
	int BOX = 19;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOX__UNKNOWNS = STACKED_BODY__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOX__TOLERANCES = STACKED_BODY__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOX__FITS = STACKED_BODY__FITS;

	/**
	 * The feature id for the '<em><b>Order</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOX__ORDER = STACKED_BODY__ORDER;

	/**
	 * The feature id for the '<em><b>Refinements</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOX__REFINEMENTS = STACKED_BODY__REFINEMENTS;

	/**
	 * The feature id for the '<em><b>Plane Stress</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOX__PLANE_STRESS = STACKED_BODY__PLANE_STRESS;

	/**
	 * The feature id for the '<em><b>Element Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOX__ELEMENT_SIZE = STACKED_BODY__ELEMENT_SIZE;

	/**
	 * The feature id for the '<em><b>Layers</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOX__LAYERS = STACKED_BODY__LAYERS;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOX__WIDTH = STACKED_BODY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOX__HEIGHT = STACKED_BODY_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Box</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOX_FEATURE_COUNT = STACKED_BODY_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.DiscImpl <em>Disc</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.DiscImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getDisc()
	 * @generated
	 */
	int DISC = 20;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISC__UNKNOWNS = STACKED_BODY__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISC__TOLERANCES = STACKED_BODY__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISC__FITS = STACKED_BODY__FITS;

	/**
	 * The feature id for the '<em><b>Order</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISC__ORDER = STACKED_BODY__ORDER;

	/**
	 * The feature id for the '<em><b>Refinements</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISC__REFINEMENTS = STACKED_BODY__REFINEMENTS;

	/**
	 * The feature id for the '<em><b>Plane Stress</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISC__PLANE_STRESS = STACKED_BODY__PLANE_STRESS;

	/**
	 * The feature id for the '<em><b>Element Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISC__ELEMENT_SIZE = STACKED_BODY__ELEMENT_SIZE;

	/**
	 * The feature id for the '<em><b>Layers</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISC__LAYERS = STACKED_BODY__LAYERS;

	/**
	 * The number of structural features of the '<em>Disc</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISC_FEATURE_COUNT = STACKED_BODY_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.RingImpl <em>Ring</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.RingImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getRing()
	 * @generated
	 */
	int RING = 21;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RING__UNKNOWNS = STACKED_BODY__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RING__TOLERANCES = STACKED_BODY__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RING__FITS = STACKED_BODY__FITS;

	/**
	 * The feature id for the '<em><b>Order</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RING__ORDER = STACKED_BODY__ORDER;

	/**
	 * The feature id for the '<em><b>Refinements</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RING__REFINEMENTS = STACKED_BODY__REFINEMENTS;

	/**
	 * The feature id for the '<em><b>Plane Stress</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RING__PLANE_STRESS = STACKED_BODY__PLANE_STRESS;

	/**
	 * The feature id for the '<em><b>Element Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RING__ELEMENT_SIZE = STACKED_BODY__ELEMENT_SIZE;

	/**
	 * The feature id for the '<em><b>Layers</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RING__LAYERS = STACKED_BODY__LAYERS;

	/**
	 * The feature id for the '<em><b>Bore Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RING__BORE_RADIUS = STACKED_BODY_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Ring</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RING_FEATURE_COUNT = STACKED_BODY_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.ReachImpl <em>Reach</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.ReachImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getReach()
	 * @generated
	 */
	int REACH = 22;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACH__UNKNOWNS = SHAPED_BODY__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACH__TOLERANCES = SHAPED_BODY__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACH__FITS = SHAPED_BODY__FITS;

	/**
	 * The feature id for the '<em><b>Order</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACH__ORDER = SHAPED_BODY__ORDER;

	/**
	 * The feature id for the '<em><b>Refinements</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACH__REFINEMENTS = SHAPED_BODY__REFINEMENTS;

	/**
	 * The feature id for the '<em><b>Plane Stress</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACH__PLANE_STRESS = SHAPED_BODY__PLANE_STRESS;

	/**
	 * The feature id for the '<em><b>Element Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACH__ELEMENT_SIZE = SHAPED_BODY__ELEMENT_SIZE;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACH__LENGTH = SHAPED_BODY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACH__WIDTH = SHAPED_BODY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Mixed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACH__MIXED = SHAPED_BODY_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Reach</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REACH_FEATURE_COUNT = SHAPED_BODY_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.WaterImpl <em>Water</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.WaterImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getWater()
	 * @generated
	 */
	int WATER = 23;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER__UNKNOWNS = ESTIMABLE__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER__TOLERANCES = ESTIMABLE__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER__FITS = ESTIMABLE__FITS;

	/**
	 * The feature id for the '<em><b>Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER__DEPTH = ESTIMABLE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Velocity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER__VELOCITY = ESTIMABLE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Velocity Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER__VELOCITY_Y = ESTIMABLE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Flow Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER__FLOW_RATE = ESTIMABLE_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Dispersion</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER__DISPERSION = ESTIMABLE_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Cross Dispersion</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER__CROSS_DISPERSION = ESTIMABLE_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Decay</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER__DECAY = ESTIMABLE_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Recovery</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER__RECOVERY = ESTIMABLE_FEATURE_COUNT + 7;

	/**
	 * The number of structural features of the '<em>Water</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER_FEATURE_COUNT = ESTIMABLE_FEATURE_COUNT + 8;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.DischargeImpl <em>Discharge</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.DischargeImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getDischarge()
	 * @generated
	 */
	int DISCHARGE = 24;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISCHARGE__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISCHARGE__UNKNOWNS = NAMED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISCHARGE__TOLERANCES = NAMED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISCHARGE__FITS = NAMED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISCHARGE__X = NAMED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISCHARGE__Y = NAMED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISCHARGE__RATE = NAMED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Mass</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISCHARGE__MASS = NAMED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISCHARGE__TIME = NAMED_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>At Most</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISCHARGE__AT_MOST = NAMED_FEATURE_COUNT + 8;

	/**
	 * The number of structural features of the '<em>Discharge</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DISCHARGE_FEATURE_COUNT = NAMED_FEATURE_COUNT + 9;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.PolygonImpl <em>Polygon</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.PolygonImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getPolygon()
	 * @generated
	 */
	int POLYGON = 25;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POLYGON__UNKNOWNS = SHAPED_BODY__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POLYGON__TOLERANCES = SHAPED_BODY__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POLYGON__FITS = SHAPED_BODY__FITS;

	/**
	 * The feature id for the '<em><b>Order</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POLYGON__ORDER = SHAPED_BODY__ORDER;

	/**
	 * The feature id for the '<em><b>Refinements</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POLYGON__REFINEMENTS = SHAPED_BODY__REFINEMENTS;

	/**
	 * The feature id for the '<em><b>Plane Stress</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POLYGON__PLANE_STRESS = SHAPED_BODY__PLANE_STRESS;

	/**
	 * The feature id for the '<em><b>Element Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POLYGON__ELEMENT_SIZE = SHAPED_BODY__ELEMENT_SIZE;

	/**
	 * The feature id for the '<em><b>Axisymmetric</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POLYGON__AXISYMMETRIC = SHAPED_BODY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POLYGON__MATERIAL = SHAPED_BODY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Corners</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POLYGON__CORNERS = SHAPED_BODY_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Holes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POLYGON__HOLES = SHAPED_BODY_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Polygon</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POLYGON_FEATURE_COUNT = SHAPED_BODY_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.CornerImpl <em>Corner</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.CornerImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getCorner()
	 * @generated
	 */
	int CORNER = 26;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CORNER__X = 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CORNER__Y = 1;

	/**
	 * The feature id for the '<em><b>Face</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CORNER__FACE = 2;

	/**
	 * The number of structural features of the '<em>Corner</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CORNER_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.HoleImpl <em>Hole</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.HoleImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getHole()
	 * @generated
	 */
	int HOLE = 27;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLE__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLE__X = NAMED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLE__Y = NAMED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLE__RADIUS = NAMED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Corners</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLE__CORNERS = NAMED_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Hole</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOLE_FEATURE_COUNT = NAMED_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.MeshFileImpl <em>Mesh File</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.MeshFileImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getMeshFile()
	 * @generated
	 */
	int MESH_FILE = 28;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESH_FILE__UNKNOWNS = MESHED_BODY__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESH_FILE__TOLERANCES = MESHED_BODY__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESH_FILE__FITS = MESHED_BODY__FITS;

	/**
	 * The feature id for the '<em><b>Order</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESH_FILE__ORDER = MESHED_BODY__ORDER;

	/**
	 * The feature id for the '<em><b>Refinements</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESH_FILE__REFINEMENTS = MESHED_BODY__REFINEMENTS;

	/**
	 * The feature id for the '<em><b>Plane Stress</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESH_FILE__PLANE_STRESS = MESHED_BODY__PLANE_STRESS;

	/**
	 * The feature id for the '<em><b>Axisymmetric</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESH_FILE__AXISYMMETRIC = MESHED_BODY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESH_FILE__FILE = MESHED_BODY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESH_FILE__UNIT = MESHED_BODY_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Regions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESH_FILE__REGIONS = MESHED_BODY_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Contacts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESH_FILE__CONTACTS = MESHED_BODY_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Mesh File</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MESH_FILE_FEATURE_COUNT = MESHED_BODY_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.RegionImpl <em>Region</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.RegionImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getRegion()
	 * @generated
	 */
	int REGION = 29;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REGION__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REGION__MATERIAL = NAMED_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Region</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REGION_FEATURE_COUNT = NAMED_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.ContactImpl <em>Contact</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.ContactImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getContact()
	 * @generated
	 */
	int CONTACT = 30;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONTACT__UNKNOWNS = ESTIMABLE__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONTACT__TOLERANCES = ESTIMABLE__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONTACT__FITS = ESTIMABLE__FITS;

	/**
	 * The feature id for the '<em><b>Between</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONTACT__BETWEEN = ESTIMABLE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>And</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONTACT__AND = ESTIMABLE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONTACT__RESISTANCE = ESTIMABLE_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Contact</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONTACT_FEATURE_COUNT = ESTIMABLE_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.InterfaceImpl <em>Interface</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.InterfaceImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getInterface()
	 * @generated
	 */
	int INTERFACE = 31;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERFACE__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERFACE__UNKNOWNS = NAMED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERFACE__TOLERANCES = NAMED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERFACE__FITS = NAMED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Htc</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERFACE__HTC = NAMED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Fluid Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERFACE__FLUID_TEMPERATURE = NAMED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Corners</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERFACE__CORNERS = NAMED_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Interface</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERFACE_FEATURE_COUNT = NAMED_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.UncertainInputImpl <em>Uncertain Input</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.UncertainInputImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getUncertainInput()
	 * @generated
	 */
	int UNCERTAIN_INPUT = 32;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNCERTAIN_INPUT__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNCERTAIN_INPUT__MATERIAL = NAMED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Conductivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNCERTAIN_INPUT__CONDUCTIVITY = NAMED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNCERTAIN_INPUT__LENGTH = NAMED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Terms</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNCERTAIN_INPUT__TERMS = NAMED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Face</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNCERTAIN_INPUT__FACE = NAMED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Flux</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNCERTAIN_INPUT__FLUX = NAMED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Readings</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNCERTAIN_INPUT__READINGS = NAMED_FEATURE_COUNT + 6;

	/**
	 * The number of structural features of the '<em>Uncertain Input</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNCERTAIN_INPUT_FEATURE_COUNT = NAMED_FEATURE_COUNT + 7;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.CrackImpl <em>Crack</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.CrackImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getCrack()
	 * @generated
	 */
	int CRACK = 33;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRACK__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRACK__UNKNOWNS = NAMED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRACK__TOLERANCES = NAMED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRACK__FITS = NAMED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Start X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRACK__START_X = NAMED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Start Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRACK__START_Y = NAMED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>End X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRACK__END_X = NAMED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>End Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRACK__END_Y = NAMED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Left Impedance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRACK__LEFT_IMPEDANCE = NAMED_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Left Imaginary</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRACK__LEFT_IMAGINARY = NAMED_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Right Impedance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRACK__RIGHT_IMPEDANCE = NAMED_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Right Imaginary</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRACK__RIGHT_IMAGINARY = NAMED_FEATURE_COUNT + 10;

	/**
	 * The number of structural features of the '<em>Crack</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRACK_FEATURE_COUNT = NAMED_FEATURE_COUNT + 11;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.WaveImpl <em>Wave</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.WaveImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getWave()
	 * @generated
	 */
	int WAVE = 34;

	/**
	 * The feature id for the '<em><b>Wavenumber</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WAVE__WAVENUMBER = 0;

	/**
	 * The feature id for the '<em><b>Direction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WAVE__DIRECTION = 1;

	/**
	 * The number of structural features of the '<em>Wave</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WAVE_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.PictureImpl <em>Picture</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.PictureImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getPicture()
	 * @generated
	 */
	int PICTURE = 35;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PICTURE__UNKNOWNS = GEOMETRY__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PICTURE__TOLERANCES = GEOMETRY__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PICTURE__FITS = GEOMETRY__FITS;

	/**
	 * The feature id for the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PICTURE__TEMPERATURE = GEOMETRY_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Picture</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PICTURE_FEATURE_COUNT = GEOMETRY_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.DefectImpl <em>Defect</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.DefectImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getDefect()
	 * @generated
	 */
	int DEFECT = 36;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEFECT__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEFECT__UNKNOWNS = NAMED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEFECT__TOLERANCES = NAMED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEFECT__FITS = NAMED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEFECT__X = NAMED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEFECT__Y = NAMED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEFECT__RADIUS = NAMED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Aspect</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEFECT__ASPECT = NAMED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Angle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEFECT__ANGLE = NAMED_FEATURE_COUNT + 7;

	/**
	 * The number of structural features of the '<em>Defect</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEFECT_FEATURE_COUNT = NAMED_FEATURE_COUNT + 8;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.InclusionImpl <em>Inclusion</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.InclusionImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getInclusion()
	 * @generated
	 */
	int INCLUSION = 37;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INCLUSION__NAME = DEFECT__NAME;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INCLUSION__UNKNOWNS = DEFECT__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INCLUSION__TOLERANCES = DEFECT__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INCLUSION__FITS = DEFECT__FITS;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INCLUSION__X = DEFECT__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INCLUSION__Y = DEFECT__Y;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INCLUSION__RADIUS = DEFECT__RADIUS;

	/**
	 * The feature id for the '<em><b>Aspect</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INCLUSION__ASPECT = DEFECT__ASPECT;

	/**
	 * The feature id for the '<em><b>Angle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INCLUSION__ANGLE = DEFECT__ANGLE;

	/**
	 * The feature id for the '<em><b>Conductivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INCLUSION__CONDUCTIVITY = DEFECT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Inert</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INCLUSION__INERT = DEFECT_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Inclusion</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INCLUSION_FEATURE_COUNT = DEFECT_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.LeakImpl <em>Leak</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.LeakImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getLeak()
	 * @generated
	 */
	int LEAK = 38;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK__NAME = DEFECT__NAME;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK__UNKNOWNS = DEFECT__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK__TOLERANCES = DEFECT__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK__FITS = DEFECT__FITS;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK__X = DEFECT__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK__Y = DEFECT__Y;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK__RADIUS = DEFECT__RADIUS;

	/**
	 * The feature id for the '<em><b>Aspect</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK__ASPECT = DEFECT__ASPECT;

	/**
	 * The feature id for the '<em><b>Angle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK__ANGLE = DEFECT__ANGLE;

	/**
	 * The feature id for the '<em><b>Velocity X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK__VELOCITY_X = DEFECT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Velocity Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK__VELOCITY_Y = DEFECT_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Leak</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_FEATURE_COUNT = DEFECT_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.ObstacleImpl <em>Obstacle</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.ObstacleImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getObstacle()
	 * @generated
	 */
	int OBSTACLE = 39;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE__NAME = DEFECT__NAME;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE__UNKNOWNS = DEFECT__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE__TOLERANCES = DEFECT__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE__FITS = DEFECT__FITS;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE__X = DEFECT__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE__Y = DEFECT__Y;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE__RADIUS = DEFECT__RADIUS;

	/**
	 * The feature id for the '<em><b>Aspect</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE__ASPECT = DEFECT__ASPECT;

	/**
	 * The feature id for the '<em><b>Angle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE__ANGLE = DEFECT__ANGLE;

	/**
	 * The feature id for the '<em><b>Permeability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE__PERMEABILITY = DEFECT_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Obstacle</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE_FEATURE_COUNT = DEFECT_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.GridImpl <em>Grid</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.GridImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getGrid()
	 * @generated
	 */
	int GRID = 40;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GRID__X = 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GRID__Y = 1;

	/**
	 * The feature id for the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GRID__Z = 2;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GRID__RADIUS = 3;

	/**
	 * The feature id for the '<em><b>Angle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GRID__ANGLE = 4;

	/**
	 * The number of structural features of the '<em>Grid</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GRID_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.ReportPointsImpl <em>Report Points</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.ReportPointsImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getReportPoints()
	 * @generated
	 */
	int REPORT_POINTS = 41;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_POINTS__X = GRID__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_POINTS__Y = GRID__Y;

	/**
	 * The feature id for the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_POINTS__Z = GRID__Z;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_POINTS__RADIUS = GRID__RADIUS;

	/**
	 * The feature id for the '<em><b>Angle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_POINTS__ANGLE = GRID__ANGLE;

	/**
	 * The number of structural features of the '<em>Report Points</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_POINTS_FEATURE_COUNT = GRID_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.LayerImpl <em>Layer</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.LayerImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getLayer()
	 * @generated
	 */
	int LAYER = 42;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYER__UNKNOWNS = ESTIMABLE__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYER__TOLERANCES = ESTIMABLE__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYER__FITS = ESTIMABLE__FITS;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYER__NAME = ESTIMABLE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYER__MATERIAL = ESTIMABLE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Thickness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYER__THICKNESS = ESTIMABLE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Contact Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYER__CONTACT_RESISTANCE = ESTIMABLE_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Layer</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYER_FEATURE_COUNT = ESTIMABLE_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.MaterialImpl <em>Material</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.MaterialImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getMaterial()
	 * @generated
	 */
	int MATERIAL = 43;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__UNKNOWNS = NAMED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__TOLERANCES = NAMED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__FITS = NAMED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Conductivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__CONDUCTIVITY = NAMED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Youngs Modulus</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__YOUNGS_MODULUS = NAMED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Poisson Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__POISSON_RATIO = NAMED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Density</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__DENSITY = NAMED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Specific Heat</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__SPECIFIC_HEAT = NAMED_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Viscosity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__VISCOSITY = NAMED_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Permeability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__PERMEABILITY = NAMED_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Conductivity Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__CONDUCTIVITY_Y = NAMED_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Conductivity Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__CONDUCTIVITY_Z = NAMED_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__REFERENCE = NAMED_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Melting Point</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__MELTING_POINT = NAMED_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Latent Heat</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__LATENT_HEAT = NAMED_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Liquid</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL__LIQUID = NAMED_FEATURE_COUNT + 15;

	/**
	 * The number of structural features of the '<em>Material</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MATERIAL_FEATURE_COUNT = NAMED_FEATURE_COUNT + 16;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.InitialStateImpl <em>Initial State</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.InitialStateImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getInitialState()
	 * @generated
	 */
	int INITIAL_STATE = 44;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INITIAL_STATE__UNKNOWNS = ESTIMABLE__UNKNOWNS;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INITIAL_STATE__TOLERANCES = ESTIMABLE__TOLERANCES;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INITIAL_STATE__FITS = ESTIMABLE__FITS;

	/**
	 * The feature id for the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INITIAL_STATE__TEMPERATURE = ESTIMABLE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Initial State</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INITIAL_STATE_FEATURE_COUNT = ESTIMABLE_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.BoundaryImpl <em>Boundary</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.BoundaryImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getBoundary()
	 * @generated
	 */
	int BOUNDARY = 45;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__UNKNOWNS = NAMED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__TOLERANCES = NAMED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__FITS = NAMED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Face</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__FACE = NAMED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__TEMPERATURE = NAMED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Flux</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__FLUX = NAMED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Htc</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__HTC = NAMED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Fluid Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__FLUID_TEMPERATURE = NAMED_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Wall Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__WALL_LOSS = NAMED_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__PRESSURE = NAMED_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Velocity X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__VELOCITY_X = NAMED_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Velocity Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__VELOCITY_Y = NAMED_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Emissivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__EMISSIVITY = NAMED_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Surroundings Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__SURROUNDINGS_TEMPERATURE = NAMED_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Incident Flux</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__INCIDENT_FLUX = NAMED_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Displacement X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__DISPLACEMENT_X = NAMED_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Displacement Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__DISPLACEMENT_Y = NAMED_FEATURE_COUNT + 16;

	/**
	 * The feature id for the '<em><b>Traction X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__TRACTION_X = NAMED_FEATURE_COUNT + 17;

	/**
	 * The feature id for the '<em><b>Traction Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__TRACTION_Y = NAMED_FEATURE_COUNT + 18;

	/**
	 * The feature id for the '<em><b>Concentration</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__CONCENTRATION = NAMED_FEATURE_COUNT + 19;

	/**
	 * The feature id for the '<em><b>Report Points</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__REPORT_POINTS = NAMED_FEATURE_COUNT + 20;

	/**
	 * The number of structural features of the '<em>Boundary</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY_FEATURE_COUNT = NAMED_FEATURE_COUNT + 21;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.SourceImpl <em>Source</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.SourceImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getSource()
	 * @generated
	 */
	int SOURCE = 46;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__UNKNOWNS = NAMED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__TOLERANCES = NAMED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__FITS = NAMED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Layer</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__LAYER = NAMED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Region</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__REGION = NAMED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__POWER = NAMED_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Source</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE_FEATURE_COUNT = NAMED_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.SensorImpl <em>Sensor</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.SensorImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getSensor()
	 * @generated
	 */
	int SENSOR = 47;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Unknowns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__UNKNOWNS = NAMED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Tolerances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__TOLERANCES = NAMED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Fits</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__FITS = NAMED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__DEPTH = NAMED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__X = NAMED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__Y = NAMED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__Z = NAMED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Face</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__FACE = NAMED_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Measures</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__MEASURES = NAMED_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Column</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__COLUMN = NAMED_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Offset</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__OFFSET = NAMED_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Lag</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__LAG = NAMED_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Noise</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__NOISE = NAMED_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Check Only</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__CHECK_ONLY = NAMED_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__WEIGHT = NAMED_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Exposure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR__EXPOSURE = NAMED_FEATURE_COUNT + 15;

	/**
	 * The number of structural features of the '<em>Sensor</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SENSOR_FEATURE_COUNT = NAMED_FEATURE_COUNT + 16;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.ScanImpl <em>Scan</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.ScanImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getScan()
	 * @generated
	 */
	int SCAN = 48;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__X = NAMED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__Y = NAMED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__Z = NAMED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__RADIUS = NAMED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Angle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__ANGLE = NAMED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Measures</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__MEASURES = NAMED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__TIME = NAMED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Column</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__COLUMN = NAMED_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Noise</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__NOISE = NAMED_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Check Only</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__CHECK_ONLY = NAMED_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Record</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__RECORD = NAMED_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Exposure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__EXPOSURE = NAMED_FEATURE_COUNT + 11;

	/**
	 * The number of structural features of the '<em>Scan</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN_FEATURE_COUNT = NAMED_FEATURE_COUNT + 12;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.RecordFileImpl <em>Record File</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.RecordFileImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getRecordFile()
	 * @generated
	 */
	int RECORD_FILE = 49;

	/**
	 * The feature id for the '<em><b>File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECORD_FILE__FILE = 0;

	/**
	 * The feature id for the '<em><b>Encoding</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECORD_FILE__ENCODING = 1;

	/**
	 * The feature id for the '<em><b>Delimiter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECORD_FILE__DELIMITER = 2;

	/**
	 * The feature id for the '<em><b>Decimal Mark</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECORD_FILE__DECIMAL_MARK = 3;

	/**
	 * The feature id for the '<em><b>Header Row</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECORD_FILE__HEADER_ROW = 4;

	/**
	 * The feature id for the '<em><b>Sheet</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECORD_FILE__SHEET = 5;

	/**
	 * The feature id for the '<em><b>Time Column</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECORD_FILE__TIME_COLUMN = 6;

	/**
	 * The feature id for the '<em><b>Time Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECORD_FILE__TIME_UNIT = 7;

	/**
	 * The feature id for the '<em><b>Date Order</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECORD_FILE__DATE_ORDER = 8;

	/**
	 * The feature id for the '<em><b>Sample Step</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECORD_FILE__SAMPLE_STEP = 9;

	/**
	 * The feature id for the '<em><b>Temperature Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECORD_FILE__TEMPERATURE_UNIT = 10;

	/**
	 * The feature id for the '<em><b>Time Shift</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECORD_FILE__TIME_SHIFT = 11;

	/**
	 * The feature id for the '<em><b>Keep Suspect Readings</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECORD_FILE__KEEP_SUSPECT_READINGS = 12;

	/**
	 * The number of structural features of the '<em>Record File</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECORD_FILE_FEATURE_COUNT = 13;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.LoadCaseImpl <em>Load Case</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.LoadCaseImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getLoadCase()
	 * @generated
	 */
	int LOAD_CASE = 50;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD_CASE__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Wave</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD_CASE__WAVE = NAMED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Initial</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD_CASE__INITIAL = NAMED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Boundaries</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD_CASE__BOUNDARIES = NAMED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Sources</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD_CASE__SOURCES = NAMED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Scans</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD_CASE__SCANS = NAMED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Records</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD_CASE__RECORDS = NAMED_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Load Case</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD_CASE_FEATURE_COUNT = NAMED_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.StudyImpl <em>Study</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.StudyImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getStudy()
	 * @generated
	 */
	int STUDY = 51;

	/**
	 * The feature id for the '<em><b>Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__METHOD = 0;

	/**
	 * The feature id for the '<em><b>Steady</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__STEADY = 1;

	/**
	 * The feature id for the '<em><b>Estimate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__ESTIMATE = 2;

	/**
	 * The feature id for the '<em><b>Start Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__START_TIME = 3;

	/**
	 * The feature id for the '<em><b>End Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__END_TIME = 4;

	/**
	 * The feature id for the '<em><b>Time Step</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__TIME_STEP = 5;

	/**
	 * The feature id for the '<em><b>Scheme</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__SCHEME = 6;

	/**
	 * The feature id for the '<em><b>Snapshots</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__SNAPSHOTS = 7;

	/**
	 * The feature id for the '<em><b>Options</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__OPTIONS = 8;

	/**
	 * The feature id for the '<em><b>Budget</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__BUDGET = 9;

	/**
	 * The feature id for the '<em><b>Draws</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__DRAWS = 10;

	/**
	 * The number of structural features of the '<em>Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY_FEATURE_COUNT = 11;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.DesignImpl <em>Design</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.DesignImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getDesign()
	 * @generated
	 */
	int DESIGN = 52;

	/**
	 * The feature id for the '<em><b>Noise</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__NOISE = 0;

	/**
	 * The feature id for the '<em><b>Sensors</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__SENSORS = 1;

	/**
	 * The feature id for the '<em><b>Guesses</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__GUESSES = 2;

	/**
	 * The feature id for the '<em><b>Sites</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__SITES = 3;

	/**
	 * The number of structural features of the '<em>Design</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.GuessImpl <em>Guess</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.GuessImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getGuess()
	 * @generated
	 */
	int GUESS = 53;

	/**
	 * The feature id for the '<em><b>Of</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GUESS__OF = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GUESS__VALUE = 1;

	/**
	 * The number of structural features of the '<em>Guess</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GUESS_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.SiteImpl <em>Site</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.SiteImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getSite()
	 * @generated
	 */
	int SITE = 54;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__X = GRID__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__Y = GRID__Y;

	/**
	 * The feature id for the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__Z = GRID__Z;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__RADIUS = GRID__RADIUS;

	/**
	 * The feature id for the '<em><b>Angle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__ANGLE = GRID__ANGLE;

	/**
	 * The feature id for the '<em><b>Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__DEPTH = GRID_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Site</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE_FEATURE_COUNT = GRID_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.retroflux.model.impl.MethodOptionImpl <em>Method Option</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.impl.MethodOptionImpl
	 * @see org.retroflux.model.impl.RfxPackageImpl#getMethodOption()
	 * @generated
	 */
	int METHOD_OPTION = 55;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int METHOD_OPTION__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int METHOD_OPTION__VALUE = NAMED_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Method Option</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int METHOD_OPTION_FEATURE_COUNT = NAMED_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.retroflux.model.PhysicsKind <em>Physics Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.PhysicsKind
	 * @see org.retroflux.model.impl.RfxPackageImpl#getPhysicsKind()
	 * @generated
	 */
	int PHYSICS_KIND = 56;

	/**
	 * The meta object id for the '{@link org.retroflux.model.BudgetKind <em>Budget Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.BudgetKind
	 * @see org.retroflux.model.impl.RfxPackageImpl#getBudgetKind()
	 * @generated
	 */
	int BUDGET_KIND = 57;

	/**
	 * The meta object id for the '{@link org.retroflux.model.Variation <em>Variation</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.Variation
	 * @see org.retroflux.model.impl.RfxPackageImpl#getVariation()
	 * @generated
	 */
	int VARIATION = 58;

	/**
	 * The meta object id for the '{@link org.retroflux.model.ElementOrder <em>Element Order</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.ElementOrder
	 * @see org.retroflux.model.impl.RfxPackageImpl#getElementOrder()
	 * @generated
	 */
	int ELEMENT_ORDER = 59;

	/**
	 * The meta object id for the '{@link org.retroflux.model.TimeScheme <em>Time Scheme</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.TimeScheme
	 * @see org.retroflux.model.impl.RfxPackageImpl#getTimeScheme()
	 * @generated
	 */
	int TIME_SCHEME = 60;

	/**
	 * The meta object id for the '{@link org.retroflux.model.LengthUnit <em>Length Unit</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.LengthUnit
	 * @see org.retroflux.model.impl.RfxPackageImpl#getLengthUnit()
	 * @generated
	 */
	int LENGTH_UNIT = 61;

	/**
	 * The meta object id for the '{@link org.retroflux.model.Observable <em>Observable</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.Observable
	 * @see org.retroflux.model.impl.RfxPackageImpl#getObservable()
	 * @generated
	 */
	int OBSERVABLE = 62;

	/**
	 * The meta object id for the '{@link org.retroflux.model.Delimiter <em>Delimiter</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.Delimiter
	 * @see org.retroflux.model.impl.RfxPackageImpl#getDelimiter()
	 * @generated
	 */
	int DELIMITER = 63;

	/**
	 * The meta object id for the '{@link org.retroflux.model.DecimalMark <em>Decimal Mark</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.DecimalMark
	 * @see org.retroflux.model.impl.RfxPackageImpl#getDecimalMark()
	 * @generated
	 */
	int DECIMAL_MARK = 64;

	/**
	 * The meta object id for the '{@link org.retroflux.model.TimeUnit <em>Time Unit</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.TimeUnit
	 * @see org.retroflux.model.impl.RfxPackageImpl#getTimeUnit()
	 * @generated
	 */
	int TIME_UNIT = 65;

	/**
	 * The meta object id for the '{@link org.retroflux.model.DateOrder <em>Date Order</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.DateOrder
	 * @see org.retroflux.model.impl.RfxPackageImpl#getDateOrder()
	 * @generated
	 */
	int DATE_ORDER = 66;

	/**
	 * The meta object id for the '{@link org.retroflux.model.TemperatureUnit <em>Temperature Unit</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.TemperatureUnit
	 * @see org.retroflux.model.impl.RfxPackageImpl#getTemperatureUnit()
	 * @generated
	 */
	int TEMPERATURE_UNIT = 67;

	/**
	 * The meta object id for the '{@link org.retroflux.model.LoadCaseUse <em>Load Case Use</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.LoadCaseUse
	 * @see org.retroflux.model.impl.RfxPackageImpl#getLoadCaseUse()
	 * @generated
	 */
	int LOAD_CASE_USE = 68;

	/**
	 * The meta object id for the '<em>Quantity</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.quantity.Quantity
	 * @see org.retroflux.model.impl.RfxPackageImpl#getQuantity()
	 * @generated
	 */
	int QUANTITY = 69;

	/**
	 * The meta object id for the '<em>Series</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.retroflux.model.quantity.Series
	 * @see org.retroflux.model.impl.RfxPackageImpl#getSeries()
	 * @generated
	 */
	int SERIES = 70;


	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Case <em>Case</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Case</em>'.
	 * @see org.retroflux.model.Case
	 * @generated
	 */
	EClass getCase();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Case#getTitle <em>Title</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Title</em>'.
	 * @see org.retroflux.model.Case#getTitle()
	 * @see #getCase()
	 * @generated
	 */
	EAttribute getCase_Title();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Case#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.retroflux.model.Case#getNotes()
	 * @see #getCase()
	 * @generated
	 */
	EAttribute getCase_Notes();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Case#getPhysics <em>Physics</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Physics</em>'.
	 * @see org.retroflux.model.Case#getPhysics()
	 * @see #getCase()
	 * @generated
	 */
	EAttribute getCase_Physics();

	/**
	 * Returns the meta object for the containment reference '{@link org.retroflux.model.Case#getGeometry <em>Geometry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Geometry</em>'.
	 * @see org.retroflux.model.Case#getGeometry()
	 * @see #getCase()
	 * @generated
	 */
	EReference getCase_Geometry();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Case#getMaterials <em>Materials</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Materials</em>'.
	 * @see org.retroflux.model.Case#getMaterials()
	 * @see #getCase()
	 * @generated
	 */
	EReference getCase_Materials();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Case#getCracks <em>Cracks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Cracks</em>'.
	 * @see org.retroflux.model.Case#getCracks()
	 * @see #getCase()
	 * @generated
	 */
	EReference getCase_Cracks();

	/**
	 * Returns the meta object for the containment reference '{@link org.retroflux.model.Case#getWave <em>Wave</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Wave</em>'.
	 * @see org.retroflux.model.Case#getWave()
	 * @see #getCase()
	 * @generated
	 */
	EReference getCase_Wave();

	/**
	 * Returns the meta object for the containment reference '{@link org.retroflux.model.Case#getWater <em>Water</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Water</em>'.
	 * @see org.retroflux.model.Case#getWater()
	 * @see #getCase()
	 * @generated
	 */
	EReference getCase_Water();

	/**
	 * Returns the meta object for the containment reference '{@link org.retroflux.model.Case#getInitial <em>Initial</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Initial</em>'.
	 * @see org.retroflux.model.Case#getInitial()
	 * @see #getCase()
	 * @generated
	 */
	EReference getCase_Initial();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Case#getBoundaries <em>Boundaries</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Boundaries</em>'.
	 * @see org.retroflux.model.Case#getBoundaries()
	 * @see #getCase()
	 * @generated
	 */
	EReference getCase_Boundaries();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Case#getInterfaces <em>Interfaces</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Interfaces</em>'.
	 * @see org.retroflux.model.Case#getInterfaces()
	 * @see #getCase()
	 * @generated
	 */
	EReference getCase_Interfaces();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Case#getUncertainInputs <em>Uncertain Inputs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Uncertain Inputs</em>'.
	 * @see org.retroflux.model.Case#getUncertainInputs()
	 * @see #getCase()
	 * @generated
	 */
	EReference getCase_UncertainInputs();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Case#getSources <em>Sources</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Sources</em>'.
	 * @see org.retroflux.model.Case#getSources()
	 * @see #getCase()
	 * @generated
	 */
	EReference getCase_Sources();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Case#getDischarges <em>Discharges</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Discharges</em>'.
	 * @see org.retroflux.model.Case#getDischarges()
	 * @see #getCase()
	 * @generated
	 */
	EReference getCase_Discharges();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Case#getDefects <em>Defects</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Defects</em>'.
	 * @see org.retroflux.model.Case#getDefects()
	 * @see #getCase()
	 * @generated
	 */
	EReference getCase_Defects();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Case#getSensors <em>Sensors</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Sensors</em>'.
	 * @see org.retroflux.model.Case#getSensors()
	 * @see #getCase()
	 * @generated
	 */
	EReference getCase_Sensors();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Case#getScans <em>Scans</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Scans</em>'.
	 * @see org.retroflux.model.Case#getScans()
	 * @see #getCase()
	 * @generated
	 */
	EReference getCase_Scans();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Case#getRecords <em>Records</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Records</em>'.
	 * @see org.retroflux.model.Case#getRecords()
	 * @see #getCase()
	 * @generated
	 */
	EReference getCase_Records();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Case#getLoadCases <em>Load Cases</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Load Cases</em>'.
	 * @see org.retroflux.model.Case#getLoadCases()
	 * @see #getCase()
	 * @generated
	 */
	EReference getCase_LoadCases();

	/**
	 * Returns the meta object for the containment reference '{@link org.retroflux.model.Case#getStudy <em>Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Study</em>'.
	 * @see org.retroflux.model.Case#getStudy()
	 * @see #getCase()
	 * @generated
	 */
	EReference getCase_Study();

	/**
	 * Returns the meta object for the containment reference '{@link org.retroflux.model.Case#getDesign <em>Design</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Design</em>'.
	 * @see org.retroflux.model.Case#getDesign()
	 * @see #getCase()
	 * @generated
	 */
	EReference getCase_Design();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Named <em>Named</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Named</em>'.
	 * @see org.retroflux.model.Named
	 * @generated
	 */
	EClass getNamed();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Named#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.retroflux.model.Named#getName()
	 * @see #getNamed()
	 * @generated
	 */
	EAttribute getNamed_Name();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Estimable <em>Estimable</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Estimable</em>'.
	 * @see org.retroflux.model.Estimable
	 * @generated
	 */
	EClass getEstimable();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Estimable#getUnknowns <em>Unknowns</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Unknowns</em>'.
	 * @see org.retroflux.model.Estimable#getUnknowns()
	 * @see #getEstimable()
	 * @generated
	 */
	EReference getEstimable_Unknowns();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Estimable#getTolerances <em>Tolerances</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Tolerances</em>'.
	 * @see org.retroflux.model.Estimable#getTolerances()
	 * @see #getEstimable()
	 * @generated
	 */
	EReference getEstimable_Tolerances();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Estimable#getFits <em>Fits</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Fits</em>'.
	 * @see org.retroflux.model.Estimable#getFits()
	 * @see #getEstimable()
	 * @generated
	 */
	EReference getEstimable_Fits();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Unknown <em>Unknown</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Unknown</em>'.
	 * @see org.retroflux.model.Unknown
	 * @generated
	 */
	EClass getUnknown();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Unknown#getOf <em>Of</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Of</em>'.
	 * @see org.retroflux.model.Unknown#getOf()
	 * @see #getUnknown()
	 * @generated
	 */
	EAttribute getUnknown_Of();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Unknown#getMin <em>Min</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Min</em>'.
	 * @see org.retroflux.model.Unknown#getMin()
	 * @see #getUnknown()
	 * @generated
	 */
	EAttribute getUnknown_Min();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Unknown#getMax <em>Max</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Max</em>'.
	 * @see org.retroflux.model.Unknown#getMax()
	 * @see #getUnknown()
	 * @generated
	 */
	EAttribute getUnknown_Max();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Unknown#getGuess <em>Guess</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Guess</em>'.
	 * @see org.retroflux.model.Unknown#getGuess()
	 * @see #getUnknown()
	 * @generated
	 */
	EAttribute getUnknown_Guess();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Unknown#isUniform <em>Uniform</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Uniform</em>'.
	 * @see org.retroflux.model.Unknown#isUniform()
	 * @see #getUnknown()
	 * @generated
	 */
	EAttribute getUnknown_Uniform();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Unknown#getSpread <em>Spread</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Spread</em>'.
	 * @see org.retroflux.model.Unknown#getSpread()
	 * @see #getUnknown()
	 * @generated
	 */
	EAttribute getUnknown_Spread();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Unknown#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.retroflux.model.Unknown#getLength()
	 * @see #getUnknown()
	 * @generated
	 */
	EAttribute getUnknown_Length();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Unknown#getHarmonics <em>Harmonics</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Harmonics</em>'.
	 * @see org.retroflux.model.Unknown#getHarmonics()
	 * @see #getUnknown()
	 * @generated
	 */
	EAttribute getUnknown_Harmonics();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Unknown#getVaries <em>Varies</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Varies</em>'.
	 * @see org.retroflux.model.Unknown#getVaries()
	 * @see #getUnknown()
	 * @generated
	 */
	EAttribute getUnknown_Varies();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Unknown#getFactor <em>Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Factor</em>'.
	 * @see org.retroflux.model.Unknown#getFactor()
	 * @see #getUnknown()
	 * @generated
	 */
	EAttribute getUnknown_Factor();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Adjustment <em>Adjustment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Adjustment</em>'.
	 * @see org.retroflux.model.Adjustment
	 * @generated
	 */
	EClass getAdjustment();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Adjustment#getOf <em>Of</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Of</em>'.
	 * @see org.retroflux.model.Adjustment#getOf()
	 * @see #getAdjustment()
	 * @generated
	 */
	EAttribute getAdjustment_Of();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Tolerance <em>Tolerance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Tolerance</em>'.
	 * @see org.retroflux.model.Tolerance
	 * @generated
	 */
	EClass getTolerance();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Tolerance#getDeviation <em>Deviation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Deviation</em>'.
	 * @see org.retroflux.model.Tolerance#getDeviation()
	 * @see #getTolerance()
	 * @generated
	 */
	EAttribute getTolerance_Deviation();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Tolerance#getPercent <em>Percent</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Percent</em>'.
	 * @see org.retroflux.model.Tolerance#getPercent()
	 * @see #getTolerance()
	 * @generated
	 */
	EAttribute getTolerance_Percent();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Fit <em>Fit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Fit</em>'.
	 * @see org.retroflux.model.Fit
	 * @generated
	 */
	EClass getFit();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Fit#getMin <em>Min</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Min</em>'.
	 * @see org.retroflux.model.Fit#getMin()
	 * @see #getFit()
	 * @generated
	 */
	EAttribute getFit_Min();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Fit#getMax <em>Max</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Max</em>'.
	 * @see org.retroflux.model.Fit#getMax()
	 * @see #getFit()
	 * @generated
	 */
	EAttribute getFit_Max();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Fit#isFactor <em>Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Factor</em>'.
	 * @see org.retroflux.model.Fit#isFactor()
	 * @see #getFit()
	 * @generated
	 */
	EAttribute getFit_Factor();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Geometry <em>Geometry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Geometry</em>'.
	 * @see org.retroflux.model.Geometry
	 * @generated
	 */
	EClass getGeometry();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.LayeredBody <em>Layered Body</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Layered Body</em>'.
	 * @see org.retroflux.model.LayeredBody
	 * @generated
	 */
	EClass getLayeredBody();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.LayeredBody#getLayers <em>Layers</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Layers</em>'.
	 * @see org.retroflux.model.LayeredBody#getLayers()
	 * @see #getLayeredBody()
	 * @generated
	 */
	EReference getLayeredBody_Layers();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Slab <em>Slab</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Slab</em>'.
	 * @see org.retroflux.model.Slab
	 * @generated
	 */
	EClass getSlab();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.RoundBody <em>Round Body</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Round Body</em>'.
	 * @see org.retroflux.model.RoundBody
	 * @generated
	 */
	EClass getRoundBody();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.RoundBody#getBoreRadius <em>Bore Radius</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bore Radius</em>'.
	 * @see org.retroflux.model.RoundBody#getBoreRadius()
	 * @see #getRoundBody()
	 * @generated
	 */
	EAttribute getRoundBody_BoreRadius();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Cylinder <em>Cylinder</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Cylinder</em>'.
	 * @see org.retroflux.model.Cylinder
	 * @generated
	 */
	EClass getCylinder();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Sphere <em>Sphere</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sphere</em>'.
	 * @see org.retroflux.model.Sphere
	 * @generated
	 */
	EClass getSphere();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Kernel <em>Kernel</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Kernel</em>'.
	 * @see org.retroflux.model.Kernel
	 * @generated
	 */
	EClass getKernel();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Kernel#getImpulseResponse <em>Impulse Response</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Impulse Response</em>'.
	 * @see org.retroflux.model.Kernel#getImpulseResponse()
	 * @see #getKernel()
	 * @generated
	 */
	EAttribute getKernel_ImpulseResponse();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Kernel#getStepResponse <em>Step Response</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Step Response</em>'.
	 * @see org.retroflux.model.Kernel#getStepResponse()
	 * @see #getKernel()
	 * @generated
	 */
	EAttribute getKernel_StepResponse();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Kernel#getInput <em>Input</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Input</em>'.
	 * @see org.retroflux.model.Kernel#getInput()
	 * @see #getKernel()
	 * @generated
	 */
	EAttribute getKernel_Input();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.MeshedBody <em>Meshed Body</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Meshed Body</em>'.
	 * @see org.retroflux.model.MeshedBody
	 * @generated
	 */
	EClass getMeshedBody();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.MeshedBody#getOrder <em>Order</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Order</em>'.
	 * @see org.retroflux.model.MeshedBody#getOrder()
	 * @see #getMeshedBody()
	 * @generated
	 */
	EAttribute getMeshedBody_Order();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.MeshedBody#getRefinements <em>Refinements</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Refinements</em>'.
	 * @see org.retroflux.model.MeshedBody#getRefinements()
	 * @see #getMeshedBody()
	 * @generated
	 */
	EAttribute getMeshedBody_Refinements();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.MeshedBody#isPlaneStress <em>Plane Stress</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Plane Stress</em>'.
	 * @see org.retroflux.model.MeshedBody#isPlaneStress()
	 * @see #getMeshedBody()
	 * @generated
	 */
	EAttribute getMeshedBody_PlaneStress();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.ShapedBody <em>Shaped Body</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Shaped Body</em>'.
	 * @see org.retroflux.model.ShapedBody
	 * @generated
	 */
	EClass getShapedBody();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.ShapedBody#getElementSize <em>Element Size</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Element Size</em>'.
	 * @see org.retroflux.model.ShapedBody#getElementSize()
	 * @see #getShapedBody()
	 * @generated
	 */
	EAttribute getShapedBody_ElementSize();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Section <em>Section</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Section</em>'.
	 * @see org.retroflux.model.Section
	 * @generated
	 */
	EClass getSection();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Section#isAxisymmetric <em>Axisymmetric</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Axisymmetric</em>'.
	 * @see org.retroflux.model.Section#isAxisymmetric()
	 * @see #getSection()
	 * @generated
	 */
	EAttribute getSection_Axisymmetric();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.StackedBody <em>Stacked Body</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Stacked Body</em>'.
	 * @see org.retroflux.model.StackedBody
	 * @generated
	 */
	EClass getStackedBody();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.StackedBody#getLayers <em>Layers</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Layers</em>'.
	 * @see org.retroflux.model.StackedBody#getLayers()
	 * @see #getStackedBody()
	 * @generated
	 */
	EReference getStackedBody_Layers();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Rectangle <em>Rectangle</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Rectangle</em>'.
	 * @see org.retroflux.model.Rectangle
	 * @generated
	 */
	EClass getRectangle();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Rectangle#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.retroflux.model.Rectangle#getWidth()
	 * @see #getRectangle()
	 * @generated
	 */
	EAttribute getRectangle_Width();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Rectangle#getBoreRadius <em>Bore Radius</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bore Radius</em>'.
	 * @see org.retroflux.model.Rectangle#getBoreRadius()
	 * @see #getRectangle()
	 * @generated
	 */
	EAttribute getRectangle_BoreRadius();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Rectangle#isTriangles <em>Triangles</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Triangles</em>'.
	 * @see org.retroflux.model.Rectangle#isTriangles()
	 * @see #getRectangle()
	 * @generated
	 */
	EAttribute getRectangle_Triangles();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Box <em>Box</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Box</em>'.
	 * @see org.retroflux.model.Box
	 * @generated
	 */
	EClass getBox();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Box#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.retroflux.model.Box#getWidth()
	 * @see #getBox()
	 * @generated
	 */
	EAttribute getBox_Width();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Box#getHeight <em>Height</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Height</em>'.
	 * @see org.retroflux.model.Box#getHeight()
	 * @see #getBox()
	 * @generated
	 */
	EAttribute getBox_Height();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Disc <em>Disc</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Disc</em>'.
	 * @see org.retroflux.model.Disc
	 * @generated
	 */
	EClass getDisc();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Ring <em>Ring</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Ring</em>'.
	 * @see org.retroflux.model.Ring
	 * @generated
	 */
	EClass getRing();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Ring#getBoreRadius <em>Bore Radius</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bore Radius</em>'.
	 * @see org.retroflux.model.Ring#getBoreRadius()
	 * @see #getRing()
	 * @generated
	 */
	EAttribute getRing_BoreRadius();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Reach <em>Reach</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Reach</em>'.
	 * @see org.retroflux.model.Reach
	 * @generated
	 */
	EClass getReach();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Reach#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.retroflux.model.Reach#getLength()
	 * @see #getReach()
	 * @generated
	 */
	EAttribute getReach_Length();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Reach#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.retroflux.model.Reach#getWidth()
	 * @see #getReach()
	 * @generated
	 */
	EAttribute getReach_Width();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Reach#isMixed <em>Mixed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mixed</em>'.
	 * @see org.retroflux.model.Reach#isMixed()
	 * @see #getReach()
	 * @generated
	 */
	EAttribute getReach_Mixed();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Water <em>Water</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Water</em>'.
	 * @see org.retroflux.model.Water
	 * @generated
	 */
	EClass getWater();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Water#getDepth <em>Depth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Depth</em>'.
	 * @see org.retroflux.model.Water#getDepth()
	 * @see #getWater()
	 * @generated
	 */
	EAttribute getWater_Depth();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Water#getVelocity <em>Velocity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Velocity</em>'.
	 * @see org.retroflux.model.Water#getVelocity()
	 * @see #getWater()
	 * @generated
	 */
	EAttribute getWater_Velocity();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Water#getVelocityY <em>Velocity Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Velocity Y</em>'.
	 * @see org.retroflux.model.Water#getVelocityY()
	 * @see #getWater()
	 * @generated
	 */
	EAttribute getWater_VelocityY();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Water#getFlowRate <em>Flow Rate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Flow Rate</em>'.
	 * @see org.retroflux.model.Water#getFlowRate()
	 * @see #getWater()
	 * @generated
	 */
	EAttribute getWater_FlowRate();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Water#getDispersion <em>Dispersion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Dispersion</em>'.
	 * @see org.retroflux.model.Water#getDispersion()
	 * @see #getWater()
	 * @generated
	 */
	EAttribute getWater_Dispersion();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Water#getCrossDispersion <em>Cross Dispersion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cross Dispersion</em>'.
	 * @see org.retroflux.model.Water#getCrossDispersion()
	 * @see #getWater()
	 * @generated
	 */
	EAttribute getWater_CrossDispersion();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Water#getDecay <em>Decay</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Decay</em>'.
	 * @see org.retroflux.model.Water#getDecay()
	 * @see #getWater()
	 * @generated
	 */
	EAttribute getWater_Decay();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Water#getRecovery <em>Recovery</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Recovery</em>'.
	 * @see org.retroflux.model.Water#getRecovery()
	 * @see #getWater()
	 * @generated
	 */
	EAttribute getWater_Recovery();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Discharge <em>Discharge</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Discharge</em>'.
	 * @see org.retroflux.model.Discharge
	 * @generated
	 */
	EClass getDischarge();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Discharge#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.retroflux.model.Discharge#getX()
	 * @see #getDischarge()
	 * @generated
	 */
	EAttribute getDischarge_X();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Discharge#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.retroflux.model.Discharge#getY()
	 * @see #getDischarge()
	 * @generated
	 */
	EAttribute getDischarge_Y();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Discharge#getRate <em>Rate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rate</em>'.
	 * @see org.retroflux.model.Discharge#getRate()
	 * @see #getDischarge()
	 * @generated
	 */
	EAttribute getDischarge_Rate();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Discharge#getMass <em>Mass</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mass</em>'.
	 * @see org.retroflux.model.Discharge#getMass()
	 * @see #getDischarge()
	 * @generated
	 */
	EAttribute getDischarge_Mass();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Discharge#getTime <em>Time</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Time</em>'.
	 * @see org.retroflux.model.Discharge#getTime()
	 * @see #getDischarge()
	 * @generated
	 */
	EAttribute getDischarge_Time();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Discharge#getAtMost <em>At Most</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>At Most</em>'.
	 * @see org.retroflux.model.Discharge#getAtMost()
	 * @see #getDischarge()
	 * @generated
	 */
	EAttribute getDischarge_AtMost();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Polygon <em>Polygon</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Polygon</em>'.
	 * @see org.retroflux.model.Polygon
	 * @generated
	 */
	EClass getPolygon();

	/**
	 * Returns the meta object for the reference '{@link org.retroflux.model.Polygon#getMaterial <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Material</em>'.
	 * @see org.retroflux.model.Polygon#getMaterial()
	 * @see #getPolygon()
	 * @generated
	 */
	EReference getPolygon_Material();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Polygon#getCorners <em>Corners</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Corners</em>'.
	 * @see org.retroflux.model.Polygon#getCorners()
	 * @see #getPolygon()
	 * @generated
	 */
	EReference getPolygon_Corners();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Polygon#getHoles <em>Holes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Holes</em>'.
	 * @see org.retroflux.model.Polygon#getHoles()
	 * @see #getPolygon()
	 * @generated
	 */
	EReference getPolygon_Holes();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Corner <em>Corner</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Corner</em>'.
	 * @see org.retroflux.model.Corner
	 * @generated
	 */
	EClass getCorner();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Corner#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.retroflux.model.Corner#getX()
	 * @see #getCorner()
	 * @generated
	 */
	EAttribute getCorner_X();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Corner#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.retroflux.model.Corner#getY()
	 * @see #getCorner()
	 * @generated
	 */
	EAttribute getCorner_Y();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Corner#getFace <em>Face</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Face</em>'.
	 * @see org.retroflux.model.Corner#getFace()
	 * @see #getCorner()
	 * @generated
	 */
	EAttribute getCorner_Face();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Hole <em>Hole</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Hole</em>'.
	 * @see org.retroflux.model.Hole
	 * @generated
	 */
	EClass getHole();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Hole#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.retroflux.model.Hole#getX()
	 * @see #getHole()
	 * @generated
	 */
	EAttribute getHole_X();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Hole#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.retroflux.model.Hole#getY()
	 * @see #getHole()
	 * @generated
	 */
	EAttribute getHole_Y();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Hole#getRadius <em>Radius</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Radius</em>'.
	 * @see org.retroflux.model.Hole#getRadius()
	 * @see #getHole()
	 * @generated
	 */
	EAttribute getHole_Radius();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Hole#getCorners <em>Corners</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Corners</em>'.
	 * @see org.retroflux.model.Hole#getCorners()
	 * @see #getHole()
	 * @generated
	 */
	EReference getHole_Corners();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.MeshFile <em>Mesh File</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Mesh File</em>'.
	 * @see org.retroflux.model.MeshFile
	 * @generated
	 */
	EClass getMeshFile();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.MeshFile#getFile <em>File</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>File</em>'.
	 * @see org.retroflux.model.MeshFile#getFile()
	 * @see #getMeshFile()
	 * @generated
	 */
	EAttribute getMeshFile_File();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.MeshFile#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.retroflux.model.MeshFile#getUnit()
	 * @see #getMeshFile()
	 * @generated
	 */
	EAttribute getMeshFile_Unit();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.MeshFile#getRegions <em>Regions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Regions</em>'.
	 * @see org.retroflux.model.MeshFile#getRegions()
	 * @see #getMeshFile()
	 * @generated
	 */
	EReference getMeshFile_Regions();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.MeshFile#getContacts <em>Contacts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Contacts</em>'.
	 * @see org.retroflux.model.MeshFile#getContacts()
	 * @see #getMeshFile()
	 * @generated
	 */
	EReference getMeshFile_Contacts();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Region <em>Region</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Region</em>'.
	 * @see org.retroflux.model.Region
	 * @generated
	 */
	EClass getRegion();

	/**
	 * Returns the meta object for the reference '{@link org.retroflux.model.Region#getMaterial <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Material</em>'.
	 * @see org.retroflux.model.Region#getMaterial()
	 * @see #getRegion()
	 * @generated
	 */
	EReference getRegion_Material();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Contact <em>Contact</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Contact</em>'.
	 * @see org.retroflux.model.Contact
	 * @generated
	 */
	EClass getContact();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Contact#getBetween <em>Between</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Between</em>'.
	 * @see org.retroflux.model.Contact#getBetween()
	 * @see #getContact()
	 * @generated
	 */
	EAttribute getContact_Between();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Contact#getAnd <em>And</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>And</em>'.
	 * @see org.retroflux.model.Contact#getAnd()
	 * @see #getContact()
	 * @generated
	 */
	EAttribute getContact_And();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Contact#getResistance <em>Resistance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Resistance</em>'.
	 * @see org.retroflux.model.Contact#getResistance()
	 * @see #getContact()
	 * @generated
	 */
	EAttribute getContact_Resistance();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Interface <em>Interface</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Interface</em>'.
	 * @see org.retroflux.model.Interface
	 * @generated
	 */
	EClass getInterface();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Interface#getHtc <em>Htc</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Htc</em>'.
	 * @see org.retroflux.model.Interface#getHtc()
	 * @see #getInterface()
	 * @generated
	 */
	EAttribute getInterface_Htc();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Interface#getFluidTemperature <em>Fluid Temperature</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fluid Temperature</em>'.
	 * @see org.retroflux.model.Interface#getFluidTemperature()
	 * @see #getInterface()
	 * @generated
	 */
	EAttribute getInterface_FluidTemperature();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Interface#getCorners <em>Corners</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Corners</em>'.
	 * @see org.retroflux.model.Interface#getCorners()
	 * @see #getInterface()
	 * @generated
	 */
	EReference getInterface_Corners();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.UncertainInput <em>Uncertain Input</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Uncertain Input</em>'.
	 * @see org.retroflux.model.UncertainInput
	 * @generated
	 */
	EClass getUncertainInput();

	/**
	 * Returns the meta object for the reference '{@link org.retroflux.model.UncertainInput#getMaterial <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Material</em>'.
	 * @see org.retroflux.model.UncertainInput#getMaterial()
	 * @see #getUncertainInput()
	 * @generated
	 */
	EReference getUncertainInput_Material();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.UncertainInput#getConductivity <em>Conductivity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Conductivity</em>'.
	 * @see org.retroflux.model.UncertainInput#getConductivity()
	 * @see #getUncertainInput()
	 * @generated
	 */
	EAttribute getUncertainInput_Conductivity();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.UncertainInput#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.retroflux.model.UncertainInput#getLength()
	 * @see #getUncertainInput()
	 * @generated
	 */
	EAttribute getUncertainInput_Length();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.UncertainInput#getTerms <em>Terms</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Terms</em>'.
	 * @see org.retroflux.model.UncertainInput#getTerms()
	 * @see #getUncertainInput()
	 * @generated
	 */
	EAttribute getUncertainInput_Terms();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.UncertainInput#getFace <em>Face</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Face</em>'.
	 * @see org.retroflux.model.UncertainInput#getFace()
	 * @see #getUncertainInput()
	 * @generated
	 */
	EAttribute getUncertainInput_Face();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.UncertainInput#getFlux <em>Flux</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Flux</em>'.
	 * @see org.retroflux.model.UncertainInput#getFlux()
	 * @see #getUncertainInput()
	 * @generated
	 */
	EAttribute getUncertainInput_Flux();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.UncertainInput#getReadings <em>Readings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Readings</em>'.
	 * @see org.retroflux.model.UncertainInput#getReadings()
	 * @see #getUncertainInput()
	 * @generated
	 */
	EAttribute getUncertainInput_Readings();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Crack <em>Crack</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Crack</em>'.
	 * @see org.retroflux.model.Crack
	 * @generated
	 */
	EClass getCrack();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Crack#getStartX <em>Start X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Start X</em>'.
	 * @see org.retroflux.model.Crack#getStartX()
	 * @see #getCrack()
	 * @generated
	 */
	EAttribute getCrack_StartX();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Crack#getStartY <em>Start Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Start Y</em>'.
	 * @see org.retroflux.model.Crack#getStartY()
	 * @see #getCrack()
	 * @generated
	 */
	EAttribute getCrack_StartY();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Crack#getEndX <em>End X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>End X</em>'.
	 * @see org.retroflux.model.Crack#getEndX()
	 * @see #getCrack()
	 * @generated
	 */
	EAttribute getCrack_EndX();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Crack#getEndY <em>End Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>End Y</em>'.
	 * @see org.retroflux.model.Crack#getEndY()
	 * @see #getCrack()
	 * @generated
	 */
	EAttribute getCrack_EndY();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Crack#getLeftImpedance <em>Left Impedance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Left Impedance</em>'.
	 * @see org.retroflux.model.Crack#getLeftImpedance()
	 * @see #getCrack()
	 * @generated
	 */
	EAttribute getCrack_LeftImpedance();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Crack#getLeftImaginary <em>Left Imaginary</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Left Imaginary</em>'.
	 * @see org.retroflux.model.Crack#getLeftImaginary()
	 * @see #getCrack()
	 * @generated
	 */
	EAttribute getCrack_LeftImaginary();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Crack#getRightImpedance <em>Right Impedance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Right Impedance</em>'.
	 * @see org.retroflux.model.Crack#getRightImpedance()
	 * @see #getCrack()
	 * @generated
	 */
	EAttribute getCrack_RightImpedance();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Crack#getRightImaginary <em>Right Imaginary</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Right Imaginary</em>'.
	 * @see org.retroflux.model.Crack#getRightImaginary()
	 * @see #getCrack()
	 * @generated
	 */
	EAttribute getCrack_RightImaginary();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Wave <em>Wave</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Wave</em>'.
	 * @see org.retroflux.model.Wave
	 * @generated
	 */
	EClass getWave();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Wave#getWavenumber <em>Wavenumber</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Wavenumber</em>'.
	 * @see org.retroflux.model.Wave#getWavenumber()
	 * @see #getWave()
	 * @generated
	 */
	EAttribute getWave_Wavenumber();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Wave#getDirection <em>Direction</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Direction</em>'.
	 * @see org.retroflux.model.Wave#getDirection()
	 * @see #getWave()
	 * @generated
	 */
	EAttribute getWave_Direction();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Picture <em>Picture</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Picture</em>'.
	 * @see org.retroflux.model.Picture
	 * @generated
	 */
	EClass getPicture();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Picture#getTemperature <em>Temperature</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Temperature</em>'.
	 * @see org.retroflux.model.Picture#getTemperature()
	 * @see #getPicture()
	 * @generated
	 */
	EAttribute getPicture_Temperature();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Defect <em>Defect</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Defect</em>'.
	 * @see org.retroflux.model.Defect
	 * @generated
	 */
	EClass getDefect();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Defect#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.retroflux.model.Defect#getX()
	 * @see #getDefect()
	 * @generated
	 */
	EAttribute getDefect_X();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Defect#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.retroflux.model.Defect#getY()
	 * @see #getDefect()
	 * @generated
	 */
	EAttribute getDefect_Y();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Defect#getRadius <em>Radius</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Radius</em>'.
	 * @see org.retroflux.model.Defect#getRadius()
	 * @see #getDefect()
	 * @generated
	 */
	EAttribute getDefect_Radius();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Defect#getAspect <em>Aspect</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Aspect</em>'.
	 * @see org.retroflux.model.Defect#getAspect()
	 * @see #getDefect()
	 * @generated
	 */
	EAttribute getDefect_Aspect();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Defect#getAngle <em>Angle</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Angle</em>'.
	 * @see org.retroflux.model.Defect#getAngle()
	 * @see #getDefect()
	 * @generated
	 */
	EAttribute getDefect_Angle();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Inclusion <em>Inclusion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Inclusion</em>'.
	 * @see org.retroflux.model.Inclusion
	 * @generated
	 */
	EClass getInclusion();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Inclusion#getConductivity <em>Conductivity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Conductivity</em>'.
	 * @see org.retroflux.model.Inclusion#getConductivity()
	 * @see #getInclusion()
	 * @generated
	 */
	EAttribute getInclusion_Conductivity();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Inclusion#isInert <em>Inert</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inert</em>'.
	 * @see org.retroflux.model.Inclusion#isInert()
	 * @see #getInclusion()
	 * @generated
	 */
	EAttribute getInclusion_Inert();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Leak <em>Leak</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Leak</em>'.
	 * @see org.retroflux.model.Leak
	 * @generated
	 */
	EClass getLeak();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Leak#getVelocityX <em>Velocity X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Velocity X</em>'.
	 * @see org.retroflux.model.Leak#getVelocityX()
	 * @see #getLeak()
	 * @generated
	 */
	EAttribute getLeak_VelocityX();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Leak#getVelocityY <em>Velocity Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Velocity Y</em>'.
	 * @see org.retroflux.model.Leak#getVelocityY()
	 * @see #getLeak()
	 * @generated
	 */
	EAttribute getLeak_VelocityY();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Obstacle <em>Obstacle</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Obstacle</em>'.
	 * @see org.retroflux.model.Obstacle
	 * @generated
	 */
	EClass getObstacle();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Obstacle#getPermeability <em>Permeability</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Permeability</em>'.
	 * @see org.retroflux.model.Obstacle#getPermeability()
	 * @see #getObstacle()
	 * @generated
	 */
	EAttribute getObstacle_Permeability();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Grid <em>Grid</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Grid</em>'.
	 * @see org.retroflux.model.Grid
	 * @generated
	 */
	EClass getGrid();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Grid#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.retroflux.model.Grid#getX()
	 * @see #getGrid()
	 * @generated
	 */
	EAttribute getGrid_X();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Grid#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.retroflux.model.Grid#getY()
	 * @see #getGrid()
	 * @generated
	 */
	EAttribute getGrid_Y();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Grid#getZ <em>Z</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Z</em>'.
	 * @see org.retroflux.model.Grid#getZ()
	 * @see #getGrid()
	 * @generated
	 */
	EAttribute getGrid_Z();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Grid#getRadius <em>Radius</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Radius</em>'.
	 * @see org.retroflux.model.Grid#getRadius()
	 * @see #getGrid()
	 * @generated
	 */
	EAttribute getGrid_Radius();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Grid#getAngle <em>Angle</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Angle</em>'.
	 * @see org.retroflux.model.Grid#getAngle()
	 * @see #getGrid()
	 * @generated
	 */
	EAttribute getGrid_Angle();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.ReportPoints <em>Report Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Report Points</em>'.
	 * @see org.retroflux.model.ReportPoints
	 * @generated
	 */
	EClass getReportPoints();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Layer <em>Layer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Layer</em>'.
	 * @see org.retroflux.model.Layer
	 * @generated
	 */
	EClass getLayer();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Layer#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.retroflux.model.Layer#getName()
	 * @see #getLayer()
	 * @generated
	 */
	EAttribute getLayer_Name();

	/**
	 * Returns the meta object for the reference '{@link org.retroflux.model.Layer#getMaterial <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Material</em>'.
	 * @see org.retroflux.model.Layer#getMaterial()
	 * @see #getLayer()
	 * @generated
	 */
	EReference getLayer_Material();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Layer#getThickness <em>Thickness</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Thickness</em>'.
	 * @see org.retroflux.model.Layer#getThickness()
	 * @see #getLayer()
	 * @generated
	 */
	EAttribute getLayer_Thickness();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Layer#getContactResistance <em>Contact Resistance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Contact Resistance</em>'.
	 * @see org.retroflux.model.Layer#getContactResistance()
	 * @see #getLayer()
	 * @generated
	 */
	EAttribute getLayer_ContactResistance();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Material <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Material</em>'.
	 * @see org.retroflux.model.Material
	 * @generated
	 */
	EClass getMaterial();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Material#getConductivity <em>Conductivity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Conductivity</em>'.
	 * @see org.retroflux.model.Material#getConductivity()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_Conductivity();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Material#getYoungsModulus <em>Youngs Modulus</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Youngs Modulus</em>'.
	 * @see org.retroflux.model.Material#getYoungsModulus()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_YoungsModulus();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Material#getPoissonRatio <em>Poisson Ratio</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Poisson Ratio</em>'.
	 * @see org.retroflux.model.Material#getPoissonRatio()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_PoissonRatio();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Material#getDensity <em>Density</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Density</em>'.
	 * @see org.retroflux.model.Material#getDensity()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_Density();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Material#getSpecificHeat <em>Specific Heat</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Specific Heat</em>'.
	 * @see org.retroflux.model.Material#getSpecificHeat()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_SpecificHeat();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Material#getViscosity <em>Viscosity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Viscosity</em>'.
	 * @see org.retroflux.model.Material#getViscosity()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_Viscosity();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Material#getPermeability <em>Permeability</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Permeability</em>'.
	 * @see org.retroflux.model.Material#getPermeability()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_Permeability();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Material#getConductivityY <em>Conductivity Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Conductivity Y</em>'.
	 * @see org.retroflux.model.Material#getConductivityY()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_ConductivityY();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Material#getConductivityZ <em>Conductivity Z</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Conductivity Z</em>'.
	 * @see org.retroflux.model.Material#getConductivityZ()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_ConductivityZ();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Material#getReference <em>Reference</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reference</em>'.
	 * @see org.retroflux.model.Material#getReference()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_Reference();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Material#getMeltingPoint <em>Melting Point</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Melting Point</em>'.
	 * @see org.retroflux.model.Material#getMeltingPoint()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_MeltingPoint();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Material#getLatentHeat <em>Latent Heat</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Latent Heat</em>'.
	 * @see org.retroflux.model.Material#getLatentHeat()
	 * @see #getMaterial()
	 * @generated
	 */
	EAttribute getMaterial_LatentHeat();

	/**
	 * Returns the meta object for the reference '{@link org.retroflux.model.Material#getLiquid <em>Liquid</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Liquid</em>'.
	 * @see org.retroflux.model.Material#getLiquid()
	 * @see #getMaterial()
	 * @generated
	 */
	EReference getMaterial_Liquid();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.InitialState <em>Initial State</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Initial State</em>'.
	 * @see org.retroflux.model.InitialState
	 * @generated
	 */
	EClass getInitialState();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.InitialState#getTemperature <em>Temperature</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Temperature</em>'.
	 * @see org.retroflux.model.InitialState#getTemperature()
	 * @see #getInitialState()
	 * @generated
	 */
	EAttribute getInitialState_Temperature();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Boundary <em>Boundary</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Boundary</em>'.
	 * @see org.retroflux.model.Boundary
	 * @generated
	 */
	EClass getBoundary();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Boundary#getFace <em>Face</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Face</em>'.
	 * @see org.retroflux.model.Boundary#getFace()
	 * @see #getBoundary()
	 * @generated
	 */
	EAttribute getBoundary_Face();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Boundary#getTemperature <em>Temperature</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Temperature</em>'.
	 * @see org.retroflux.model.Boundary#getTemperature()
	 * @see #getBoundary()
	 * @generated
	 */
	EAttribute getBoundary_Temperature();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Boundary#getFlux <em>Flux</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Flux</em>'.
	 * @see org.retroflux.model.Boundary#getFlux()
	 * @see #getBoundary()
	 * @generated
	 */
	EAttribute getBoundary_Flux();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Boundary#getHtc <em>Htc</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Htc</em>'.
	 * @see org.retroflux.model.Boundary#getHtc()
	 * @see #getBoundary()
	 * @generated
	 */
	EAttribute getBoundary_Htc();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Boundary#getFluidTemperature <em>Fluid Temperature</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fluid Temperature</em>'.
	 * @see org.retroflux.model.Boundary#getFluidTemperature()
	 * @see #getBoundary()
	 * @generated
	 */
	EAttribute getBoundary_FluidTemperature();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Boundary#getWallLoss <em>Wall Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Wall Loss</em>'.
	 * @see org.retroflux.model.Boundary#getWallLoss()
	 * @see #getBoundary()
	 * @generated
	 */
	EAttribute getBoundary_WallLoss();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Boundary#getPressure <em>Pressure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pressure</em>'.
	 * @see org.retroflux.model.Boundary#getPressure()
	 * @see #getBoundary()
	 * @generated
	 */
	EAttribute getBoundary_Pressure();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Boundary#getVelocityX <em>Velocity X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Velocity X</em>'.
	 * @see org.retroflux.model.Boundary#getVelocityX()
	 * @see #getBoundary()
	 * @generated
	 */
	EAttribute getBoundary_VelocityX();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Boundary#getVelocityY <em>Velocity Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Velocity Y</em>'.
	 * @see org.retroflux.model.Boundary#getVelocityY()
	 * @see #getBoundary()
	 * @generated
	 */
	EAttribute getBoundary_VelocityY();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Boundary#getEmissivity <em>Emissivity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Emissivity</em>'.
	 * @see org.retroflux.model.Boundary#getEmissivity()
	 * @see #getBoundary()
	 * @generated
	 */
	EAttribute getBoundary_Emissivity();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Boundary#getSurroundingsTemperature <em>Surroundings Temperature</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Surroundings Temperature</em>'.
	 * @see org.retroflux.model.Boundary#getSurroundingsTemperature()
	 * @see #getBoundary()
	 * @generated
	 */
	EAttribute getBoundary_SurroundingsTemperature();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Boundary#getIncidentFlux <em>Incident Flux</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Incident Flux</em>'.
	 * @see org.retroflux.model.Boundary#getIncidentFlux()
	 * @see #getBoundary()
	 * @generated
	 */
	EAttribute getBoundary_IncidentFlux();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Boundary#getDisplacementX <em>Displacement X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Displacement X</em>'.
	 * @see org.retroflux.model.Boundary#getDisplacementX()
	 * @see #getBoundary()
	 * @generated
	 */
	EAttribute getBoundary_DisplacementX();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Boundary#getDisplacementY <em>Displacement Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Displacement Y</em>'.
	 * @see org.retroflux.model.Boundary#getDisplacementY()
	 * @see #getBoundary()
	 * @generated
	 */
	EAttribute getBoundary_DisplacementY();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Boundary#getTractionX <em>Traction X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Traction X</em>'.
	 * @see org.retroflux.model.Boundary#getTractionX()
	 * @see #getBoundary()
	 * @generated
	 */
	EAttribute getBoundary_TractionX();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Boundary#getTractionY <em>Traction Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Traction Y</em>'.
	 * @see org.retroflux.model.Boundary#getTractionY()
	 * @see #getBoundary()
	 * @generated
	 */
	EAttribute getBoundary_TractionY();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Boundary#getConcentration <em>Concentration</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Concentration</em>'.
	 * @see org.retroflux.model.Boundary#getConcentration()
	 * @see #getBoundary()
	 * @generated
	 */
	EAttribute getBoundary_Concentration();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Boundary#getReportPoints <em>Report Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Report Points</em>'.
	 * @see org.retroflux.model.Boundary#getReportPoints()
	 * @see #getBoundary()
	 * @generated
	 */
	EReference getBoundary_ReportPoints();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Source <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Source</em>'.
	 * @see org.retroflux.model.Source
	 * @generated
	 */
	EClass getSource();

	/**
	 * Returns the meta object for the reference '{@link org.retroflux.model.Source#getLayer <em>Layer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Layer</em>'.
	 * @see org.retroflux.model.Source#getLayer()
	 * @see #getSource()
	 * @generated
	 */
	EReference getSource_Layer();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Source#getRegion <em>Region</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Region</em>'.
	 * @see org.retroflux.model.Source#getRegion()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Region();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Source#getPower <em>Power</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Power</em>'.
	 * @see org.retroflux.model.Source#getPower()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Power();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Sensor <em>Sensor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sensor</em>'.
	 * @see org.retroflux.model.Sensor
	 * @generated
	 */
	EClass getSensor();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Sensor#getDepth <em>Depth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Depth</em>'.
	 * @see org.retroflux.model.Sensor#getDepth()
	 * @see #getSensor()
	 * @generated
	 */
	EAttribute getSensor_Depth();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Sensor#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.retroflux.model.Sensor#getX()
	 * @see #getSensor()
	 * @generated
	 */
	EAttribute getSensor_X();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Sensor#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.retroflux.model.Sensor#getY()
	 * @see #getSensor()
	 * @generated
	 */
	EAttribute getSensor_Y();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Sensor#getZ <em>Z</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Z</em>'.
	 * @see org.retroflux.model.Sensor#getZ()
	 * @see #getSensor()
	 * @generated
	 */
	EAttribute getSensor_Z();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Sensor#getFace <em>Face</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Face</em>'.
	 * @see org.retroflux.model.Sensor#getFace()
	 * @see #getSensor()
	 * @generated
	 */
	EAttribute getSensor_Face();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Sensor#getMeasures <em>Measures</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Measures</em>'.
	 * @see org.retroflux.model.Sensor#getMeasures()
	 * @see #getSensor()
	 * @generated
	 */
	EAttribute getSensor_Measures();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Sensor#getColumn <em>Column</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Column</em>'.
	 * @see org.retroflux.model.Sensor#getColumn()
	 * @see #getSensor()
	 * @generated
	 */
	EAttribute getSensor_Column();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Sensor#getOffset <em>Offset</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Offset</em>'.
	 * @see org.retroflux.model.Sensor#getOffset()
	 * @see #getSensor()
	 * @generated
	 */
	EAttribute getSensor_Offset();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Sensor#getLag <em>Lag</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lag</em>'.
	 * @see org.retroflux.model.Sensor#getLag()
	 * @see #getSensor()
	 * @generated
	 */
	EAttribute getSensor_Lag();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Sensor#getNoise <em>Noise</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Noise</em>'.
	 * @see org.retroflux.model.Sensor#getNoise()
	 * @see #getSensor()
	 * @generated
	 */
	EAttribute getSensor_Noise();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Sensor#isCheckOnly <em>Check Only</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Check Only</em>'.
	 * @see org.retroflux.model.Sensor#isCheckOnly()
	 * @see #getSensor()
	 * @generated
	 */
	EAttribute getSensor_CheckOnly();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Sensor#getWeight <em>Weight</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Weight</em>'.
	 * @see org.retroflux.model.Sensor#getWeight()
	 * @see #getSensor()
	 * @generated
	 */
	EAttribute getSensor_Weight();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Sensor#getExposure <em>Exposure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Exposure</em>'.
	 * @see org.retroflux.model.Sensor#getExposure()
	 * @see #getSensor()
	 * @generated
	 */
	EAttribute getSensor_Exposure();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Scan <em>Scan</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Scan</em>'.
	 * @see org.retroflux.model.Scan
	 * @generated
	 */
	EClass getScan();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Scan#getMeasures <em>Measures</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Measures</em>'.
	 * @see org.retroflux.model.Scan#getMeasures()
	 * @see #getScan()
	 * @generated
	 */
	EAttribute getScan_Measures();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Scan#getTime <em>Time</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Time</em>'.
	 * @see org.retroflux.model.Scan#getTime()
	 * @see #getScan()
	 * @generated
	 */
	EAttribute getScan_Time();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Scan#getColumn <em>Column</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Column</em>'.
	 * @see org.retroflux.model.Scan#getColumn()
	 * @see #getScan()
	 * @generated
	 */
	EAttribute getScan_Column();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Scan#getNoise <em>Noise</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Noise</em>'.
	 * @see org.retroflux.model.Scan#getNoise()
	 * @see #getScan()
	 * @generated
	 */
	EAttribute getScan_Noise();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Scan#isCheckOnly <em>Check Only</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Check Only</em>'.
	 * @see org.retroflux.model.Scan#isCheckOnly()
	 * @see #getScan()
	 * @generated
	 */
	EAttribute getScan_CheckOnly();

	/**
	 * Returns the meta object for the containment reference '{@link org.retroflux.model.Scan#getRecord <em>Record</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Record</em>'.
	 * @see org.retroflux.model.Scan#getRecord()
	 * @see #getScan()
	 * @generated
	 */
	EReference getScan_Record();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Scan#getExposure <em>Exposure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Exposure</em>'.
	 * @see org.retroflux.model.Scan#getExposure()
	 * @see #getScan()
	 * @generated
	 */
	EAttribute getScan_Exposure();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.RecordFile <em>Record File</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Record File</em>'.
	 * @see org.retroflux.model.RecordFile
	 * @generated
	 */
	EClass getRecordFile();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.RecordFile#getFile <em>File</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>File</em>'.
	 * @see org.retroflux.model.RecordFile#getFile()
	 * @see #getRecordFile()
	 * @generated
	 */
	EAttribute getRecordFile_File();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.RecordFile#getEncoding <em>Encoding</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Encoding</em>'.
	 * @see org.retroflux.model.RecordFile#getEncoding()
	 * @see #getRecordFile()
	 * @generated
	 */
	EAttribute getRecordFile_Encoding();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.RecordFile#getDelimiter <em>Delimiter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Delimiter</em>'.
	 * @see org.retroflux.model.RecordFile#getDelimiter()
	 * @see #getRecordFile()
	 * @generated
	 */
	EAttribute getRecordFile_Delimiter();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.RecordFile#getDecimalMark <em>Decimal Mark</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Decimal Mark</em>'.
	 * @see org.retroflux.model.RecordFile#getDecimalMark()
	 * @see #getRecordFile()
	 * @generated
	 */
	EAttribute getRecordFile_DecimalMark();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.RecordFile#getHeaderRow <em>Header Row</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Header Row</em>'.
	 * @see org.retroflux.model.RecordFile#getHeaderRow()
	 * @see #getRecordFile()
	 * @generated
	 */
	EAttribute getRecordFile_HeaderRow();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.RecordFile#getSheet <em>Sheet</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sheet</em>'.
	 * @see org.retroflux.model.RecordFile#getSheet()
	 * @see #getRecordFile()
	 * @generated
	 */
	EAttribute getRecordFile_Sheet();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.RecordFile#getTimeColumn <em>Time Column</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Time Column</em>'.
	 * @see org.retroflux.model.RecordFile#getTimeColumn()
	 * @see #getRecordFile()
	 * @generated
	 */
	EAttribute getRecordFile_TimeColumn();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.RecordFile#getTimeUnit <em>Time Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Time Unit</em>'.
	 * @see org.retroflux.model.RecordFile#getTimeUnit()
	 * @see #getRecordFile()
	 * @generated
	 */
	EAttribute getRecordFile_TimeUnit();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.RecordFile#getDateOrder <em>Date Order</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Date Order</em>'.
	 * @see org.retroflux.model.RecordFile#getDateOrder()
	 * @see #getRecordFile()
	 * @generated
	 */
	EAttribute getRecordFile_DateOrder();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.RecordFile#getSampleStep <em>Sample Step</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sample Step</em>'.
	 * @see org.retroflux.model.RecordFile#getSampleStep()
	 * @see #getRecordFile()
	 * @generated
	 */
	EAttribute getRecordFile_SampleStep();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.RecordFile#getTemperatureUnit <em>Temperature Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Temperature Unit</em>'.
	 * @see org.retroflux.model.RecordFile#getTemperatureUnit()
	 * @see #getRecordFile()
	 * @generated
	 */
	EAttribute getRecordFile_TemperatureUnit();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.RecordFile#getTimeShift <em>Time Shift</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Time Shift</em>'.
	 * @see org.retroflux.model.RecordFile#getTimeShift()
	 * @see #getRecordFile()
	 * @generated
	 */
	EAttribute getRecordFile_TimeShift();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.RecordFile#isKeepSuspectReadings <em>Keep Suspect Readings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Keep Suspect Readings</em>'.
	 * @see org.retroflux.model.RecordFile#isKeepSuspectReadings()
	 * @see #getRecordFile()
	 * @generated
	 */
	EAttribute getRecordFile_KeepSuspectReadings();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.LoadCase <em>Load Case</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Load Case</em>'.
	 * @see org.retroflux.model.LoadCase
	 * @generated
	 */
	EClass getLoadCase();

	/**
	 * Returns the meta object for the containment reference '{@link org.retroflux.model.LoadCase#getWave <em>Wave</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Wave</em>'.
	 * @see org.retroflux.model.LoadCase#getWave()
	 * @see #getLoadCase()
	 * @generated
	 */
	EReference getLoadCase_Wave();

	/**
	 * Returns the meta object for the containment reference '{@link org.retroflux.model.LoadCase#getInitial <em>Initial</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Initial</em>'.
	 * @see org.retroflux.model.LoadCase#getInitial()
	 * @see #getLoadCase()
	 * @generated
	 */
	EReference getLoadCase_Initial();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.LoadCase#getBoundaries <em>Boundaries</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Boundaries</em>'.
	 * @see org.retroflux.model.LoadCase#getBoundaries()
	 * @see #getLoadCase()
	 * @generated
	 */
	EReference getLoadCase_Boundaries();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.LoadCase#getSources <em>Sources</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Sources</em>'.
	 * @see org.retroflux.model.LoadCase#getSources()
	 * @see #getLoadCase()
	 * @generated
	 */
	EReference getLoadCase_Sources();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.LoadCase#getScans <em>Scans</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Scans</em>'.
	 * @see org.retroflux.model.LoadCase#getScans()
	 * @see #getLoadCase()
	 * @generated
	 */
	EReference getLoadCase_Scans();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.LoadCase#getRecords <em>Records</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Records</em>'.
	 * @see org.retroflux.model.LoadCase#getRecords()
	 * @see #getLoadCase()
	 * @generated
	 */
	EReference getLoadCase_Records();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Study <em>Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Study</em>'.
	 * @see org.retroflux.model.Study
	 * @generated
	 */
	EClass getStudy();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Study#getMethod <em>Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Method</em>'.
	 * @see org.retroflux.model.Study#getMethod()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_Method();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Study#isSteady <em>Steady</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Steady</em>'.
	 * @see org.retroflux.model.Study#isSteady()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_Steady();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Study#getEstimate <em>Estimate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Estimate</em>'.
	 * @see org.retroflux.model.Study#getEstimate()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_Estimate();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Study#getStartTime <em>Start Time</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Start Time</em>'.
	 * @see org.retroflux.model.Study#getStartTime()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_StartTime();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Study#getEndTime <em>End Time</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>End Time</em>'.
	 * @see org.retroflux.model.Study#getEndTime()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_EndTime();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Study#getTimeStep <em>Time Step</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Time Step</em>'.
	 * @see org.retroflux.model.Study#getTimeStep()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_TimeStep();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Study#getScheme <em>Scheme</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Scheme</em>'.
	 * @see org.retroflux.model.Study#getScheme()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_Scheme();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Study#getSnapshots <em>Snapshots</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Snapshots</em>'.
	 * @see org.retroflux.model.Study#getSnapshots()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_Snapshots();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Study#getOptions <em>Options</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Options</em>'.
	 * @see org.retroflux.model.Study#getOptions()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Options();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Study#getBudget <em>Budget</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Budget</em>'.
	 * @see org.retroflux.model.Study#getBudget()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_Budget();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Study#getDraws <em>Draws</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Draws</em>'.
	 * @see org.retroflux.model.Study#getDraws()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_Draws();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Design <em>Design</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Design</em>'.
	 * @see org.retroflux.model.Design
	 * @generated
	 */
	EClass getDesign();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Design#getNoise <em>Noise</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Noise</em>'.
	 * @see org.retroflux.model.Design#getNoise()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Noise();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Design#getSensors <em>Sensors</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sensors</em>'.
	 * @see org.retroflux.model.Design#getSensors()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Sensors();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Design#getGuesses <em>Guesses</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Guesses</em>'.
	 * @see org.retroflux.model.Design#getGuesses()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Guesses();

	/**
	 * Returns the meta object for the containment reference list '{@link org.retroflux.model.Design#getSites <em>Sites</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Sites</em>'.
	 * @see org.retroflux.model.Design#getSites()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Sites();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Guess <em>Guess</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Guess</em>'.
	 * @see org.retroflux.model.Guess
	 * @generated
	 */
	EClass getGuess();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Guess#getOf <em>Of</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Of</em>'.
	 * @see org.retroflux.model.Guess#getOf()
	 * @see #getGuess()
	 * @generated
	 */
	EAttribute getGuess_Of();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Guess#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.retroflux.model.Guess#getValue()
	 * @see #getGuess()
	 * @generated
	 */
	EAttribute getGuess_Value();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.Site <em>Site</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Site</em>'.
	 * @see org.retroflux.model.Site
	 * @generated
	 */
	EClass getSite();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.Site#getDepth <em>Depth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Depth</em>'.
	 * @see org.retroflux.model.Site#getDepth()
	 * @see #getSite()
	 * @generated
	 */
	EAttribute getSite_Depth();

	/**
	 * Returns the meta object for class '{@link org.retroflux.model.MethodOption <em>Method Option</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Method Option</em>'.
	 * @see org.retroflux.model.MethodOption
	 * @generated
	 */
	EClass getMethodOption();

	/**
	 * Returns the meta object for the attribute '{@link org.retroflux.model.MethodOption#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.retroflux.model.MethodOption#getValue()
	 * @see #getMethodOption()
	 * @generated
	 */
	EAttribute getMethodOption_Value();

	/**
	 * Returns the meta object for enum '{@link org.retroflux.model.PhysicsKind <em>Physics Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Physics Kind</em>'.
	 * @see org.retroflux.model.PhysicsKind
	 * @generated
	 */
	EEnum getPhysicsKind();

	/**
	 * Returns the meta object for enum '{@link org.retroflux.model.BudgetKind <em>Budget Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Budget Kind</em>'.
	 * @see org.retroflux.model.BudgetKind
	 * @generated
	 */
	EEnum getBudgetKind();

	/**
	 * Returns the meta object for enum '{@link org.retroflux.model.Variation <em>Variation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Variation</em>'.
	 * @see org.retroflux.model.Variation
	 * @generated
	 */
	EEnum getVariation();

	/**
	 * Returns the meta object for enum '{@link org.retroflux.model.ElementOrder <em>Element Order</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Element Order</em>'.
	 * @see org.retroflux.model.ElementOrder
	 * @generated
	 */
	EEnum getElementOrder();

	/**
	 * Returns the meta object for enum '{@link org.retroflux.model.TimeScheme <em>Time Scheme</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Time Scheme</em>'.
	 * @see org.retroflux.model.TimeScheme
	 * @generated
	 */
	EEnum getTimeScheme();

	/**
	 * Returns the meta object for enum '{@link org.retroflux.model.LengthUnit <em>Length Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Length Unit</em>'.
	 * @see org.retroflux.model.LengthUnit
	 * @generated
	 */
	EEnum getLengthUnit();

	/**
	 * Returns the meta object for enum '{@link org.retroflux.model.Observable <em>Observable</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Observable</em>'.
	 * @see org.retroflux.model.Observable
	 * @generated
	 */
	EEnum getObservable();

	/**
	 * Returns the meta object for enum '{@link org.retroflux.model.Delimiter <em>Delimiter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Delimiter</em>'.
	 * @see org.retroflux.model.Delimiter
	 * @generated
	 */
	EEnum getDelimiter();

	/**
	 * Returns the meta object for enum '{@link org.retroflux.model.DecimalMark <em>Decimal Mark</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Decimal Mark</em>'.
	 * @see org.retroflux.model.DecimalMark
	 * @generated
	 */
	EEnum getDecimalMark();

	/**
	 * Returns the meta object for enum '{@link org.retroflux.model.TimeUnit <em>Time Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Time Unit</em>'.
	 * @see org.retroflux.model.TimeUnit
	 * @generated
	 */
	EEnum getTimeUnit();

	/**
	 * Returns the meta object for enum '{@link org.retroflux.model.DateOrder <em>Date Order</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Date Order</em>'.
	 * @see org.retroflux.model.DateOrder
	 * @generated
	 */
	EEnum getDateOrder();

	/**
	 * Returns the meta object for enum '{@link org.retroflux.model.TemperatureUnit <em>Temperature Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Temperature Unit</em>'.
	 * @see org.retroflux.model.TemperatureUnit
	 * @generated
	 */
	EEnum getTemperatureUnit();

	/**
	 * Returns the meta object for enum '{@link org.retroflux.model.LoadCaseUse <em>Load Case Use</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Load Case Use</em>'.
	 * @see org.retroflux.model.LoadCaseUse
	 * @generated
	 */
	EEnum getLoadCaseUse();

	/**
	 * Returns the meta object for data type '{@link org.retroflux.model.quantity.Quantity <em>Quantity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * A constant, a table, a formula, a column of the record, or unknown.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Quantity</em>'.
	 * @see org.retroflux.model.quantity.Quantity
	 * @generated
	 */
	EDataType getQuantity();

	/**
	 * Returns the meta object for data type '{@link org.retroflux.model.quantity.Series <em>Series</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * A list or an even range of numbers.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Series</em>'.
	 * @see org.retroflux.model.quantity.Series
	 * @generated
	 */
	EDataType getSeries();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	RfxFactory getRfxFactory();

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	interface Literals {
		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.CaseImpl <em>Case</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.CaseImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getCase()
		 * @generated
		 */
		EClass CASE = eINSTANCE.getCase();

		/**
		 * The meta object literal for the '<em><b>Title</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CASE__TITLE = eINSTANCE.getCase_Title();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CASE__NOTES = eINSTANCE.getCase_Notes();

		/**
		 * The meta object literal for the '<em><b>Physics</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CASE__PHYSICS = eINSTANCE.getCase_Physics();

		/**
		 * The meta object literal for the '<em><b>Geometry</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CASE__GEOMETRY = eINSTANCE.getCase_Geometry();

		/**
		 * The meta object literal for the '<em><b>Materials</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CASE__MATERIALS = eINSTANCE.getCase_Materials();

		/**
		 * The meta object literal for the '<em><b>Cracks</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CASE__CRACKS = eINSTANCE.getCase_Cracks();

		/**
		 * The meta object literal for the '<em><b>Wave</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CASE__WAVE = eINSTANCE.getCase_Wave();

		/**
		 * The meta object literal for the '<em><b>Water</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CASE__WATER = eINSTANCE.getCase_Water();

		/**
		 * The meta object literal for the '<em><b>Initial</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CASE__INITIAL = eINSTANCE.getCase_Initial();

		/**
		 * The meta object literal for the '<em><b>Boundaries</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CASE__BOUNDARIES = eINSTANCE.getCase_Boundaries();

		/**
		 * The meta object literal for the '<em><b>Interfaces</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CASE__INTERFACES = eINSTANCE.getCase_Interfaces();

		/**
		 * The meta object literal for the '<em><b>Uncertain Inputs</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CASE__UNCERTAIN_INPUTS = eINSTANCE.getCase_UncertainInputs();

		/**
		 * The meta object literal for the '<em><b>Sources</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CASE__SOURCES = eINSTANCE.getCase_Sources();

		/**
		 * The meta object literal for the '<em><b>Discharges</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CASE__DISCHARGES = eINSTANCE.getCase_Discharges();

		/**
		 * The meta object literal for the '<em><b>Defects</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CASE__DEFECTS = eINSTANCE.getCase_Defects();

		/**
		 * The meta object literal for the '<em><b>Sensors</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CASE__SENSORS = eINSTANCE.getCase_Sensors();

		/**
		 * The meta object literal for the '<em><b>Scans</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CASE__SCANS = eINSTANCE.getCase_Scans();

		/**
		 * The meta object literal for the '<em><b>Records</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CASE__RECORDS = eINSTANCE.getCase_Records();

		/**
		 * The meta object literal for the '<em><b>Load Cases</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CASE__LOAD_CASES = eINSTANCE.getCase_LoadCases();

		/**
		 * The meta object literal for the '<em><b>Study</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CASE__STUDY = eINSTANCE.getCase_Study();

		/**
		 * The meta object literal for the '<em><b>Design</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CASE__DESIGN = eINSTANCE.getCase_Design();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.NamedImpl <em>Named</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.NamedImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getNamed()
		 * @generated
		 */
		EClass NAMED = eINSTANCE.getNamed();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NAMED__NAME = eINSTANCE.getNamed_Name();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.EstimableImpl <em>Estimable</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.EstimableImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getEstimable()
		 * @generated
		 */
		EClass ESTIMABLE = eINSTANCE.getEstimable();

		/**
		 * The meta object literal for the '<em><b>Unknowns</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ESTIMABLE__UNKNOWNS = eINSTANCE.getEstimable_Unknowns();

		/**
		 * The meta object literal for the '<em><b>Tolerances</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ESTIMABLE__TOLERANCES = eINSTANCE.getEstimable_Tolerances();

		/**
		 * The meta object literal for the '<em><b>Fits</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ESTIMABLE__FITS = eINSTANCE.getEstimable_Fits();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.UnknownImpl <em>Unknown</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.UnknownImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getUnknown()
		 * @generated
		 */
		EClass UNKNOWN = eINSTANCE.getUnknown();

		/**
		 * The meta object literal for the '<em><b>Of</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNKNOWN__OF = eINSTANCE.getUnknown_Of();

		/**
		 * The meta object literal for the '<em><b>Min</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNKNOWN__MIN = eINSTANCE.getUnknown_Min();

		/**
		 * The meta object literal for the '<em><b>Max</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNKNOWN__MAX = eINSTANCE.getUnknown_Max();

		/**
		 * The meta object literal for the '<em><b>Guess</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNKNOWN__GUESS = eINSTANCE.getUnknown_Guess();

		/**
		 * The meta object literal for the '<em><b>Uniform</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNKNOWN__UNIFORM = eINSTANCE.getUnknown_Uniform();

		/**
		 * The meta object literal for the '<em><b>Spread</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNKNOWN__SPREAD = eINSTANCE.getUnknown_Spread();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNKNOWN__LENGTH = eINSTANCE.getUnknown_Length();

		/**
		 * The meta object literal for the '<em><b>Harmonics</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNKNOWN__HARMONICS = eINSTANCE.getUnknown_Harmonics();

		/**
		 * The meta object literal for the '<em><b>Varies</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNKNOWN__VARIES = eINSTANCE.getUnknown_Varies();

		/**
		 * The meta object literal for the '<em><b>Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNKNOWN__FACTOR = eINSTANCE.getUnknown_Factor();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.AdjustmentImpl <em>Adjustment</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.AdjustmentImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getAdjustment()
		 * @generated
		 */
		EClass ADJUSTMENT = eINSTANCE.getAdjustment();

		/**
		 * The meta object literal for the '<em><b>Of</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ADJUSTMENT__OF = eINSTANCE.getAdjustment_Of();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.ToleranceImpl <em>Tolerance</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.ToleranceImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getTolerance()
		 * @generated
		 */
		EClass TOLERANCE = eINSTANCE.getTolerance();

		/**
		 * The meta object literal for the '<em><b>Deviation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TOLERANCE__DEVIATION = eINSTANCE.getTolerance_Deviation();

		/**
		 * The meta object literal for the '<em><b>Percent</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TOLERANCE__PERCENT = eINSTANCE.getTolerance_Percent();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.FitImpl <em>Fit</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.FitImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getFit()
		 * @generated
		 */
		EClass FIT = eINSTANCE.getFit();

		/**
		 * The meta object literal for the '<em><b>Min</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FIT__MIN = eINSTANCE.getFit_Min();

		/**
		 * The meta object literal for the '<em><b>Max</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FIT__MAX = eINSTANCE.getFit_Max();

		/**
		 * The meta object literal for the '<em><b>Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FIT__FACTOR = eINSTANCE.getFit_Factor();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.GeometryImpl <em>Geometry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.GeometryImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getGeometry()
		 * @generated
		 */
		EClass GEOMETRY = eINSTANCE.getGeometry();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.LayeredBodyImpl <em>Layered Body</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.LayeredBodyImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getLayeredBody()
		 * @generated
		 */
		EClass LAYERED_BODY = eINSTANCE.getLayeredBody();

		/**
		 * The meta object literal for the '<em><b>Layers</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LAYERED_BODY__LAYERS = eINSTANCE.getLayeredBody_Layers();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.SlabImpl <em>Slab</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.SlabImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getSlab()
		 * @generated
		 */
		EClass SLAB = eINSTANCE.getSlab();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.RoundBodyImpl <em>Round Body</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.RoundBodyImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getRoundBody()
		 * @generated
		 */
		EClass ROUND_BODY = eINSTANCE.getRoundBody();

		/**
		 * The meta object literal for the '<em><b>Bore Radius</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ROUND_BODY__BORE_RADIUS = eINSTANCE.getRoundBody_BoreRadius();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.CylinderImpl <em>Cylinder</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.CylinderImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getCylinder()
		 * @generated
		 */
		EClass CYLINDER = eINSTANCE.getCylinder();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.SphereImpl <em>Sphere</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.SphereImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getSphere()
		 * @generated
		 */
		EClass SPHERE = eINSTANCE.getSphere();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.KernelImpl <em>Kernel</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.KernelImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getKernel()
		 * @generated
		 */
		EClass KERNEL = eINSTANCE.getKernel();

		/**
		 * The meta object literal for the '<em><b>Impulse Response</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute KERNEL__IMPULSE_RESPONSE = eINSTANCE.getKernel_ImpulseResponse();

		/**
		 * The meta object literal for the '<em><b>Step Response</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute KERNEL__STEP_RESPONSE = eINSTANCE.getKernel_StepResponse();

		/**
		 * The meta object literal for the '<em><b>Input</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute KERNEL__INPUT = eINSTANCE.getKernel_Input();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.MeshedBodyImpl <em>Meshed Body</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.MeshedBodyImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getMeshedBody()
		 * @generated
		 */
		EClass MESHED_BODY = eINSTANCE.getMeshedBody();

		/**
		 * The meta object literal for the '<em><b>Order</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MESHED_BODY__ORDER = eINSTANCE.getMeshedBody_Order();

		/**
		 * The meta object literal for the '<em><b>Refinements</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MESHED_BODY__REFINEMENTS = eINSTANCE.getMeshedBody_Refinements();

		/**
		 * The meta object literal for the '<em><b>Plane Stress</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MESHED_BODY__PLANE_STRESS = eINSTANCE.getMeshedBody_PlaneStress();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.ShapedBodyImpl <em>Shaped Body</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.ShapedBodyImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getShapedBody()
		 * @generated
		 */
		EClass SHAPED_BODY = eINSTANCE.getShapedBody();

		/**
		 * The meta object literal for the '<em><b>Element Size</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SHAPED_BODY__ELEMENT_SIZE = eINSTANCE.getShapedBody_ElementSize();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.SectionImpl <em>Section</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.SectionImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getSection()
		 * @generated
		 */
		EClass SECTION = eINSTANCE.getSection();

		/**
		 * The meta object literal for the '<em><b>Axisymmetric</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SECTION__AXISYMMETRIC = eINSTANCE.getSection_Axisymmetric();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.StackedBodyImpl <em>Stacked Body</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.StackedBodyImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getStackedBody()
		 * @generated
		 */
		EClass STACKED_BODY = eINSTANCE.getStackedBody();

		/**
		 * The meta object literal for the '<em><b>Layers</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STACKED_BODY__LAYERS = eINSTANCE.getStackedBody_Layers();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.RectangleImpl <em>Rectangle</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.RectangleImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getRectangle()
		 * @generated
		 */
		EClass RECTANGLE = eINSTANCE.getRectangle();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECTANGLE__WIDTH = eINSTANCE.getRectangle_Width();

		/**
		 * The meta object literal for the '<em><b>Bore Radius</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECTANGLE__BORE_RADIUS = eINSTANCE.getRectangle_BoreRadius();

		/**
		 * The meta object literal for the '<em><b>Triangles</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECTANGLE__TRIANGLES = eINSTANCE.getRectangle_Triangles();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.BoxImpl <em>Box</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.BoxImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getBox()
		 * @generated
		 */
		EClass BOX = eINSTANCE.getBox();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOX__WIDTH = eINSTANCE.getBox_Width();

		/**
		 * The meta object literal for the '<em><b>Height</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOX__HEIGHT = eINSTANCE.getBox_Height();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.DiscImpl <em>Disc</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.DiscImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getDisc()
		 * @generated
		 */
		EClass DISC = eINSTANCE.getDisc();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.RingImpl <em>Ring</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.RingImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getRing()
		 * @generated
		 */
		EClass RING = eINSTANCE.getRing();

		/**
		 * The meta object literal for the '<em><b>Bore Radius</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RING__BORE_RADIUS = eINSTANCE.getRing_BoreRadius();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.ReachImpl <em>Reach</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.ReachImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getReach()
		 * @generated
		 */
		EClass REACH = eINSTANCE.getReach();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REACH__LENGTH = eINSTANCE.getReach_Length();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REACH__WIDTH = eINSTANCE.getReach_Width();

		/**
		 * The meta object literal for the '<em><b>Mixed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REACH__MIXED = eINSTANCE.getReach_Mixed();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.WaterImpl <em>Water</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.WaterImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getWater()
		 * @generated
		 */
		EClass WATER = eINSTANCE.getWater();

		/**
		 * The meta object literal for the '<em><b>Depth</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WATER__DEPTH = eINSTANCE.getWater_Depth();

		/**
		 * The meta object literal for the '<em><b>Velocity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WATER__VELOCITY = eINSTANCE.getWater_Velocity();

		/**
		 * The meta object literal for the '<em><b>Velocity Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WATER__VELOCITY_Y = eINSTANCE.getWater_VelocityY();

		/**
		 * The meta object literal for the '<em><b>Flow Rate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WATER__FLOW_RATE = eINSTANCE.getWater_FlowRate();

		/**
		 * The meta object literal for the '<em><b>Dispersion</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WATER__DISPERSION = eINSTANCE.getWater_Dispersion();

		/**
		 * The meta object literal for the '<em><b>Cross Dispersion</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WATER__CROSS_DISPERSION = eINSTANCE.getWater_CrossDispersion();

		/**
		 * The meta object literal for the '<em><b>Decay</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WATER__DECAY = eINSTANCE.getWater_Decay();

		/**
		 * The meta object literal for the '<em><b>Recovery</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WATER__RECOVERY = eINSTANCE.getWater_Recovery();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.DischargeImpl <em>Discharge</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.DischargeImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getDischarge()
		 * @generated
		 */
		EClass DISCHARGE = eINSTANCE.getDischarge();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DISCHARGE__X = eINSTANCE.getDischarge_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DISCHARGE__Y = eINSTANCE.getDischarge_Y();

		/**
		 * The meta object literal for the '<em><b>Rate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DISCHARGE__RATE = eINSTANCE.getDischarge_Rate();

		/**
		 * The meta object literal for the '<em><b>Mass</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DISCHARGE__MASS = eINSTANCE.getDischarge_Mass();

		/**
		 * The meta object literal for the '<em><b>Time</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DISCHARGE__TIME = eINSTANCE.getDischarge_Time();

		/**
		 * The meta object literal for the '<em><b>At Most</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DISCHARGE__AT_MOST = eINSTANCE.getDischarge_AtMost();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.PolygonImpl <em>Polygon</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.PolygonImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getPolygon()
		 * @generated
		 */
		EClass POLYGON = eINSTANCE.getPolygon();

		/**
		 * The meta object literal for the '<em><b>Material</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference POLYGON__MATERIAL = eINSTANCE.getPolygon_Material();

		/**
		 * The meta object literal for the '<em><b>Corners</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference POLYGON__CORNERS = eINSTANCE.getPolygon_Corners();

		/**
		 * The meta object literal for the '<em><b>Holes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference POLYGON__HOLES = eINSTANCE.getPolygon_Holes();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.CornerImpl <em>Corner</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.CornerImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getCorner()
		 * @generated
		 */
		EClass CORNER = eINSTANCE.getCorner();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CORNER__X = eINSTANCE.getCorner_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CORNER__Y = eINSTANCE.getCorner_Y();

		/**
		 * The meta object literal for the '<em><b>Face</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CORNER__FACE = eINSTANCE.getCorner_Face();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.HoleImpl <em>Hole</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.HoleImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getHole()
		 * @generated
		 */
		EClass HOLE = eINSTANCE.getHole();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLE__X = eINSTANCE.getHole_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLE__Y = eINSTANCE.getHole_Y();

		/**
		 * The meta object literal for the '<em><b>Radius</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOLE__RADIUS = eINSTANCE.getHole_Radius();

		/**
		 * The meta object literal for the '<em><b>Corners</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference HOLE__CORNERS = eINSTANCE.getHole_Corners();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.MeshFileImpl <em>Mesh File</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.MeshFileImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getMeshFile()
		 * @generated
		 */
		EClass MESH_FILE = eINSTANCE.getMeshFile();

		/**
		 * The meta object literal for the '<em><b>File</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MESH_FILE__FILE = eINSTANCE.getMeshFile_File();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MESH_FILE__UNIT = eINSTANCE.getMeshFile_Unit();

		/**
		 * The meta object literal for the '<em><b>Regions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MESH_FILE__REGIONS = eINSTANCE.getMeshFile_Regions();

		/**
		 * The meta object literal for the '<em><b>Contacts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MESH_FILE__CONTACTS = eINSTANCE.getMeshFile_Contacts();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.RegionImpl <em>Region</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.RegionImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getRegion()
		 * @generated
		 */
		EClass REGION = eINSTANCE.getRegion();

		/**
		 * The meta object literal for the '<em><b>Material</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference REGION__MATERIAL = eINSTANCE.getRegion_Material();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.ContactImpl <em>Contact</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.ContactImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getContact()
		 * @generated
		 */
		EClass CONTACT = eINSTANCE.getContact();

		/**
		 * The meta object literal for the '<em><b>Between</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONTACT__BETWEEN = eINSTANCE.getContact_Between();

		/**
		 * The meta object literal for the '<em><b>And</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONTACT__AND = eINSTANCE.getContact_And();

		/**
		 * The meta object literal for the '<em><b>Resistance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONTACT__RESISTANCE = eINSTANCE.getContact_Resistance();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.InterfaceImpl <em>Interface</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.InterfaceImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getInterface()
		 * @generated
		 */
		EClass INTERFACE = eINSTANCE.getInterface();

		/**
		 * The meta object literal for the '<em><b>Htc</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INTERFACE__HTC = eINSTANCE.getInterface_Htc();

		/**
		 * The meta object literal for the '<em><b>Fluid Temperature</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INTERFACE__FLUID_TEMPERATURE = eINSTANCE.getInterface_FluidTemperature();

		/**
		 * The meta object literal for the '<em><b>Corners</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference INTERFACE__CORNERS = eINSTANCE.getInterface_Corners();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.UncertainInputImpl <em>Uncertain Input</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.UncertainInputImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getUncertainInput()
		 * @generated
		 */
		EClass UNCERTAIN_INPUT = eINSTANCE.getUncertainInput();

		/**
		 * The meta object literal for the '<em><b>Material</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference UNCERTAIN_INPUT__MATERIAL = eINSTANCE.getUncertainInput_Material();

		/**
		 * The meta object literal for the '<em><b>Conductivity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNCERTAIN_INPUT__CONDUCTIVITY = eINSTANCE.getUncertainInput_Conductivity();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNCERTAIN_INPUT__LENGTH = eINSTANCE.getUncertainInput_Length();

		/**
		 * The meta object literal for the '<em><b>Terms</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNCERTAIN_INPUT__TERMS = eINSTANCE.getUncertainInput_Terms();

		/**
		 * The meta object literal for the '<em><b>Face</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNCERTAIN_INPUT__FACE = eINSTANCE.getUncertainInput_Face();

		/**
		 * The meta object literal for the '<em><b>Flux</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNCERTAIN_INPUT__FLUX = eINSTANCE.getUncertainInput_Flux();

		/**
		 * The meta object literal for the '<em><b>Readings</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNCERTAIN_INPUT__READINGS = eINSTANCE.getUncertainInput_Readings();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.CrackImpl <em>Crack</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.CrackImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getCrack()
		 * @generated
		 */
		EClass CRACK = eINSTANCE.getCrack();

		/**
		 * The meta object literal for the '<em><b>Start X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRACK__START_X = eINSTANCE.getCrack_StartX();

		/**
		 * The meta object literal for the '<em><b>Start Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRACK__START_Y = eINSTANCE.getCrack_StartY();

		/**
		 * The meta object literal for the '<em><b>End X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRACK__END_X = eINSTANCE.getCrack_EndX();

		/**
		 * The meta object literal for the '<em><b>End Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRACK__END_Y = eINSTANCE.getCrack_EndY();

		/**
		 * The meta object literal for the '<em><b>Left Impedance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRACK__LEFT_IMPEDANCE = eINSTANCE.getCrack_LeftImpedance();

		/**
		 * The meta object literal for the '<em><b>Left Imaginary</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRACK__LEFT_IMAGINARY = eINSTANCE.getCrack_LeftImaginary();

		/**
		 * The meta object literal for the '<em><b>Right Impedance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRACK__RIGHT_IMPEDANCE = eINSTANCE.getCrack_RightImpedance();

		/**
		 * The meta object literal for the '<em><b>Right Imaginary</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRACK__RIGHT_IMAGINARY = eINSTANCE.getCrack_RightImaginary();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.WaveImpl <em>Wave</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.WaveImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getWave()
		 * @generated
		 */
		EClass WAVE = eINSTANCE.getWave();

		/**
		 * The meta object literal for the '<em><b>Wavenumber</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WAVE__WAVENUMBER = eINSTANCE.getWave_Wavenumber();

		/**
		 * The meta object literal for the '<em><b>Direction</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WAVE__DIRECTION = eINSTANCE.getWave_Direction();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.PictureImpl <em>Picture</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.PictureImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getPicture()
		 * @generated
		 */
		EClass PICTURE = eINSTANCE.getPicture();

		/**
		 * The meta object literal for the '<em><b>Temperature</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PICTURE__TEMPERATURE = eINSTANCE.getPicture_Temperature();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.DefectImpl <em>Defect</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.DefectImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getDefect()
		 * @generated
		 */
		EClass DEFECT = eINSTANCE.getDefect();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEFECT__X = eINSTANCE.getDefect_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEFECT__Y = eINSTANCE.getDefect_Y();

		/**
		 * The meta object literal for the '<em><b>Radius</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEFECT__RADIUS = eINSTANCE.getDefect_Radius();

		/**
		 * The meta object literal for the '<em><b>Aspect</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEFECT__ASPECT = eINSTANCE.getDefect_Aspect();

		/**
		 * The meta object literal for the '<em><b>Angle</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEFECT__ANGLE = eINSTANCE.getDefect_Angle();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.InclusionImpl <em>Inclusion</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.InclusionImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getInclusion()
		 * @generated
		 */
		EClass INCLUSION = eINSTANCE.getInclusion();

		/**
		 * The meta object literal for the '<em><b>Conductivity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INCLUSION__CONDUCTIVITY = eINSTANCE.getInclusion_Conductivity();

		/**
		 * The meta object literal for the '<em><b>Inert</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INCLUSION__INERT = eINSTANCE.getInclusion_Inert();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.LeakImpl <em>Leak</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.LeakImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getLeak()
		 * @generated
		 */
		EClass LEAK = eINSTANCE.getLeak();

		/**
		 * The meta object literal for the '<em><b>Velocity X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LEAK__VELOCITY_X = eINSTANCE.getLeak_VelocityX();

		/**
		 * The meta object literal for the '<em><b>Velocity Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LEAK__VELOCITY_Y = eINSTANCE.getLeak_VelocityY();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.ObstacleImpl <em>Obstacle</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.ObstacleImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getObstacle()
		 * @generated
		 */
		EClass OBSTACLE = eINSTANCE.getObstacle();

		/**
		 * The meta object literal for the '<em><b>Permeability</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBSTACLE__PERMEABILITY = eINSTANCE.getObstacle_Permeability();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.GridImpl <em>Grid</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.GridImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getGrid()
		 * @generated
		 */
		EClass GRID = eINSTANCE.getGrid();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute GRID__X = eINSTANCE.getGrid_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute GRID__Y = eINSTANCE.getGrid_Y();

		/**
		 * The meta object literal for the '<em><b>Z</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute GRID__Z = eINSTANCE.getGrid_Z();

		/**
		 * The meta object literal for the '<em><b>Radius</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute GRID__RADIUS = eINSTANCE.getGrid_Radius();

		/**
		 * The meta object literal for the '<em><b>Angle</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute GRID__ANGLE = eINSTANCE.getGrid_Angle();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.ReportPointsImpl <em>Report Points</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.ReportPointsImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getReportPoints()
		 * @generated
		 */
		EClass REPORT_POINTS = eINSTANCE.getReportPoints();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.LayerImpl <em>Layer</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.LayerImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getLayer()
		 * @generated
		 */
		EClass LAYER = eINSTANCE.getLayer();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LAYER__NAME = eINSTANCE.getLayer_Name();

		/**
		 * The meta object literal for the '<em><b>Material</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LAYER__MATERIAL = eINSTANCE.getLayer_Material();

		/**
		 * The meta object literal for the '<em><b>Thickness</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LAYER__THICKNESS = eINSTANCE.getLayer_Thickness();

		/**
		 * The meta object literal for the '<em><b>Contact Resistance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LAYER__CONTACT_RESISTANCE = eINSTANCE.getLayer_ContactResistance();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.MaterialImpl <em>Material</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.MaterialImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getMaterial()
		 * @generated
		 */
		EClass MATERIAL = eINSTANCE.getMaterial();

		/**
		 * The meta object literal for the '<em><b>Conductivity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__CONDUCTIVITY = eINSTANCE.getMaterial_Conductivity();

		/**
		 * The meta object literal for the '<em><b>Youngs Modulus</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__YOUNGS_MODULUS = eINSTANCE.getMaterial_YoungsModulus();

		/**
		 * The meta object literal for the '<em><b>Poisson Ratio</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__POISSON_RATIO = eINSTANCE.getMaterial_PoissonRatio();

		/**
		 * The meta object literal for the '<em><b>Density</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__DENSITY = eINSTANCE.getMaterial_Density();

		/**
		 * The meta object literal for the '<em><b>Specific Heat</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__SPECIFIC_HEAT = eINSTANCE.getMaterial_SpecificHeat();

		/**
		 * The meta object literal for the '<em><b>Viscosity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__VISCOSITY = eINSTANCE.getMaterial_Viscosity();

		/**
		 * The meta object literal for the '<em><b>Permeability</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__PERMEABILITY = eINSTANCE.getMaterial_Permeability();

		/**
		 * The meta object literal for the '<em><b>Conductivity Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__CONDUCTIVITY_Y = eINSTANCE.getMaterial_ConductivityY();

		/**
		 * The meta object literal for the '<em><b>Conductivity Z</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__CONDUCTIVITY_Z = eINSTANCE.getMaterial_ConductivityZ();

		/**
		 * The meta object literal for the '<em><b>Reference</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__REFERENCE = eINSTANCE.getMaterial_Reference();

		/**
		 * The meta object literal for the '<em><b>Melting Point</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__MELTING_POINT = eINSTANCE.getMaterial_MeltingPoint();

		/**
		 * The meta object literal for the '<em><b>Latent Heat</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MATERIAL__LATENT_HEAT = eINSTANCE.getMaterial_LatentHeat();

		/**
		 * The meta object literal for the '<em><b>Liquid</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MATERIAL__LIQUID = eINSTANCE.getMaterial_Liquid();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.InitialStateImpl <em>Initial State</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.InitialStateImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getInitialState()
		 * @generated
		 */
		EClass INITIAL_STATE = eINSTANCE.getInitialState();

		/**
		 * The meta object literal for the '<em><b>Temperature</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INITIAL_STATE__TEMPERATURE = eINSTANCE.getInitialState_Temperature();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.BoundaryImpl <em>Boundary</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.BoundaryImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getBoundary()
		 * @generated
		 */
		EClass BOUNDARY = eINSTANCE.getBoundary();

		/**
		 * The meta object literal for the '<em><b>Face</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOUNDARY__FACE = eINSTANCE.getBoundary_Face();

		/**
		 * The meta object literal for the '<em><b>Temperature</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOUNDARY__TEMPERATURE = eINSTANCE.getBoundary_Temperature();

		/**
		 * The meta object literal for the '<em><b>Flux</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOUNDARY__FLUX = eINSTANCE.getBoundary_Flux();

		/**
		 * The meta object literal for the '<em><b>Htc</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOUNDARY__HTC = eINSTANCE.getBoundary_Htc();

		/**
		 * The meta object literal for the '<em><b>Fluid Temperature</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOUNDARY__FLUID_TEMPERATURE = eINSTANCE.getBoundary_FluidTemperature();

		/**
		 * The meta object literal for the '<em><b>Wall Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOUNDARY__WALL_LOSS = eINSTANCE.getBoundary_WallLoss();

		/**
		 * The meta object literal for the '<em><b>Pressure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOUNDARY__PRESSURE = eINSTANCE.getBoundary_Pressure();

		/**
		 * The meta object literal for the '<em><b>Velocity X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOUNDARY__VELOCITY_X = eINSTANCE.getBoundary_VelocityX();

		/**
		 * The meta object literal for the '<em><b>Velocity Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOUNDARY__VELOCITY_Y = eINSTANCE.getBoundary_VelocityY();

		/**
		 * The meta object literal for the '<em><b>Emissivity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOUNDARY__EMISSIVITY = eINSTANCE.getBoundary_Emissivity();

		/**
		 * The meta object literal for the '<em><b>Surroundings Temperature</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOUNDARY__SURROUNDINGS_TEMPERATURE = eINSTANCE.getBoundary_SurroundingsTemperature();

		/**
		 * The meta object literal for the '<em><b>Incident Flux</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOUNDARY__INCIDENT_FLUX = eINSTANCE.getBoundary_IncidentFlux();

		/**
		 * The meta object literal for the '<em><b>Displacement X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOUNDARY__DISPLACEMENT_X = eINSTANCE.getBoundary_DisplacementX();

		/**
		 * The meta object literal for the '<em><b>Displacement Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOUNDARY__DISPLACEMENT_Y = eINSTANCE.getBoundary_DisplacementY();

		/**
		 * The meta object literal for the '<em><b>Traction X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOUNDARY__TRACTION_X = eINSTANCE.getBoundary_TractionX();

		/**
		 * The meta object literal for the '<em><b>Traction Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOUNDARY__TRACTION_Y = eINSTANCE.getBoundary_TractionY();

		/**
		 * The meta object literal for the '<em><b>Concentration</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOUNDARY__CONCENTRATION = eINSTANCE.getBoundary_Concentration();

		/**
		 * The meta object literal for the '<em><b>Report Points</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BOUNDARY__REPORT_POINTS = eINSTANCE.getBoundary_ReportPoints();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.SourceImpl <em>Source</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.SourceImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getSource()
		 * @generated
		 */
		EClass SOURCE = eINSTANCE.getSource();

		/**
		 * The meta object literal for the '<em><b>Layer</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SOURCE__LAYER = eINSTANCE.getSource_Layer();

		/**
		 * The meta object literal for the '<em><b>Region</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__REGION = eINSTANCE.getSource_Region();

		/**
		 * The meta object literal for the '<em><b>Power</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__POWER = eINSTANCE.getSource_Power();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.SensorImpl <em>Sensor</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.SensorImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getSensor()
		 * @generated
		 */
		EClass SENSOR = eINSTANCE.getSensor();

		/**
		 * The meta object literal for the '<em><b>Depth</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR__DEPTH = eINSTANCE.getSensor_Depth();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR__X = eINSTANCE.getSensor_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR__Y = eINSTANCE.getSensor_Y();

		/**
		 * The meta object literal for the '<em><b>Z</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR__Z = eINSTANCE.getSensor_Z();

		/**
		 * The meta object literal for the '<em><b>Face</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR__FACE = eINSTANCE.getSensor_Face();

		/**
		 * The meta object literal for the '<em><b>Measures</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR__MEASURES = eINSTANCE.getSensor_Measures();

		/**
		 * The meta object literal for the '<em><b>Column</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR__COLUMN = eINSTANCE.getSensor_Column();

		/**
		 * The meta object literal for the '<em><b>Offset</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR__OFFSET = eINSTANCE.getSensor_Offset();

		/**
		 * The meta object literal for the '<em><b>Lag</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR__LAG = eINSTANCE.getSensor_Lag();

		/**
		 * The meta object literal for the '<em><b>Noise</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR__NOISE = eINSTANCE.getSensor_Noise();

		/**
		 * The meta object literal for the '<em><b>Check Only</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR__CHECK_ONLY = eINSTANCE.getSensor_CheckOnly();

		/**
		 * The meta object literal for the '<em><b>Weight</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR__WEIGHT = eINSTANCE.getSensor_Weight();

		/**
		 * The meta object literal for the '<em><b>Exposure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SENSOR__EXPOSURE = eINSTANCE.getSensor_Exposure();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.ScanImpl <em>Scan</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.ScanImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getScan()
		 * @generated
		 */
		EClass SCAN = eINSTANCE.getScan();

		/**
		 * The meta object literal for the '<em><b>Measures</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCAN__MEASURES = eINSTANCE.getScan_Measures();

		/**
		 * The meta object literal for the '<em><b>Time</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCAN__TIME = eINSTANCE.getScan_Time();

		/**
		 * The meta object literal for the '<em><b>Column</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCAN__COLUMN = eINSTANCE.getScan_Column();

		/**
		 * The meta object literal for the '<em><b>Noise</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCAN__NOISE = eINSTANCE.getScan_Noise();

		/**
		 * The meta object literal for the '<em><b>Check Only</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCAN__CHECK_ONLY = eINSTANCE.getScan_CheckOnly();

		/**
		 * The meta object literal for the '<em><b>Record</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SCAN__RECORD = eINSTANCE.getScan_Record();

		/**
		 * The meta object literal for the '<em><b>Exposure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCAN__EXPOSURE = eINSTANCE.getScan_Exposure();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.RecordFileImpl <em>Record File</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.RecordFileImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getRecordFile()
		 * @generated
		 */
		EClass RECORD_FILE = eINSTANCE.getRecordFile();

		/**
		 * The meta object literal for the '<em><b>File</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECORD_FILE__FILE = eINSTANCE.getRecordFile_File();

		/**
		 * The meta object literal for the '<em><b>Encoding</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECORD_FILE__ENCODING = eINSTANCE.getRecordFile_Encoding();

		/**
		 * The meta object literal for the '<em><b>Delimiter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECORD_FILE__DELIMITER = eINSTANCE.getRecordFile_Delimiter();

		/**
		 * The meta object literal for the '<em><b>Decimal Mark</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECORD_FILE__DECIMAL_MARK = eINSTANCE.getRecordFile_DecimalMark();

		/**
		 * The meta object literal for the '<em><b>Header Row</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECORD_FILE__HEADER_ROW = eINSTANCE.getRecordFile_HeaderRow();

		/**
		 * The meta object literal for the '<em><b>Sheet</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECORD_FILE__SHEET = eINSTANCE.getRecordFile_Sheet();

		/**
		 * The meta object literal for the '<em><b>Time Column</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECORD_FILE__TIME_COLUMN = eINSTANCE.getRecordFile_TimeColumn();

		/**
		 * The meta object literal for the '<em><b>Time Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECORD_FILE__TIME_UNIT = eINSTANCE.getRecordFile_TimeUnit();

		/**
		 * The meta object literal for the '<em><b>Date Order</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECORD_FILE__DATE_ORDER = eINSTANCE.getRecordFile_DateOrder();

		/**
		 * The meta object literal for the '<em><b>Sample Step</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECORD_FILE__SAMPLE_STEP = eINSTANCE.getRecordFile_SampleStep();

		/**
		 * The meta object literal for the '<em><b>Temperature Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECORD_FILE__TEMPERATURE_UNIT = eINSTANCE.getRecordFile_TemperatureUnit();

		/**
		 * The meta object literal for the '<em><b>Time Shift</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECORD_FILE__TIME_SHIFT = eINSTANCE.getRecordFile_TimeShift();

		/**
		 * The meta object literal for the '<em><b>Keep Suspect Readings</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECORD_FILE__KEEP_SUSPECT_READINGS = eINSTANCE.getRecordFile_KeepSuspectReadings();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.LoadCaseImpl <em>Load Case</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.LoadCaseImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getLoadCase()
		 * @generated
		 */
		EClass LOAD_CASE = eINSTANCE.getLoadCase();

		/**
		 * The meta object literal for the '<em><b>Wave</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LOAD_CASE__WAVE = eINSTANCE.getLoadCase_Wave();

		/**
		 * The meta object literal for the '<em><b>Initial</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LOAD_CASE__INITIAL = eINSTANCE.getLoadCase_Initial();

		/**
		 * The meta object literal for the '<em><b>Boundaries</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LOAD_CASE__BOUNDARIES = eINSTANCE.getLoadCase_Boundaries();

		/**
		 * The meta object literal for the '<em><b>Sources</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LOAD_CASE__SOURCES = eINSTANCE.getLoadCase_Sources();

		/**
		 * The meta object literal for the '<em><b>Scans</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LOAD_CASE__SCANS = eINSTANCE.getLoadCase_Scans();

		/**
		 * The meta object literal for the '<em><b>Records</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LOAD_CASE__RECORDS = eINSTANCE.getLoadCase_Records();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.StudyImpl <em>Study</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.StudyImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getStudy()
		 * @generated
		 */
		EClass STUDY = eINSTANCE.getStudy();

		/**
		 * The meta object literal for the '<em><b>Method</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__METHOD = eINSTANCE.getStudy_Method();

		/**
		 * The meta object literal for the '<em><b>Steady</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__STEADY = eINSTANCE.getStudy_Steady();

		/**
		 * The meta object literal for the '<em><b>Estimate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__ESTIMATE = eINSTANCE.getStudy_Estimate();

		/**
		 * The meta object literal for the '<em><b>Start Time</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__START_TIME = eINSTANCE.getStudy_StartTime();

		/**
		 * The meta object literal for the '<em><b>End Time</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__END_TIME = eINSTANCE.getStudy_EndTime();

		/**
		 * The meta object literal for the '<em><b>Time Step</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__TIME_STEP = eINSTANCE.getStudy_TimeStep();

		/**
		 * The meta object literal for the '<em><b>Scheme</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__SCHEME = eINSTANCE.getStudy_Scheme();

		/**
		 * The meta object literal for the '<em><b>Snapshots</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__SNAPSHOTS = eINSTANCE.getStudy_Snapshots();

		/**
		 * The meta object literal for the '<em><b>Options</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__OPTIONS = eINSTANCE.getStudy_Options();

		/**
		 * The meta object literal for the '<em><b>Budget</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__BUDGET = eINSTANCE.getStudy_Budget();

		/**
		 * The meta object literal for the '<em><b>Draws</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__DRAWS = eINSTANCE.getStudy_Draws();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.DesignImpl <em>Design</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.DesignImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getDesign()
		 * @generated
		 */
		EClass DESIGN = eINSTANCE.getDesign();

		/**
		 * The meta object literal for the '<em><b>Noise</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__NOISE = eINSTANCE.getDesign_Noise();

		/**
		 * The meta object literal for the '<em><b>Sensors</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__SENSORS = eINSTANCE.getDesign_Sensors();

		/**
		 * The meta object literal for the '<em><b>Guesses</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__GUESSES = eINSTANCE.getDesign_Guesses();

		/**
		 * The meta object literal for the '<em><b>Sites</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__SITES = eINSTANCE.getDesign_Sites();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.GuessImpl <em>Guess</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.GuessImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getGuess()
		 * @generated
		 */
		EClass GUESS = eINSTANCE.getGuess();

		/**
		 * The meta object literal for the '<em><b>Of</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute GUESS__OF = eINSTANCE.getGuess_Of();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute GUESS__VALUE = eINSTANCE.getGuess_Value();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.SiteImpl <em>Site</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.SiteImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getSite()
		 * @generated
		 */
		EClass SITE = eINSTANCE.getSite();

		/**
		 * The meta object literal for the '<em><b>Depth</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SITE__DEPTH = eINSTANCE.getSite_Depth();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.impl.MethodOptionImpl <em>Method Option</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.impl.MethodOptionImpl
		 * @see org.retroflux.model.impl.RfxPackageImpl#getMethodOption()
		 * @generated
		 */
		EClass METHOD_OPTION = eINSTANCE.getMethodOption();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute METHOD_OPTION__VALUE = eINSTANCE.getMethodOption_Value();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.PhysicsKind <em>Physics Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.PhysicsKind
		 * @see org.retroflux.model.impl.RfxPackageImpl#getPhysicsKind()
		 * @generated
		 */
		EEnum PHYSICS_KIND = eINSTANCE.getPhysicsKind();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.BudgetKind <em>Budget Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.BudgetKind
		 * @see org.retroflux.model.impl.RfxPackageImpl#getBudgetKind()
		 * @generated
		 */
		EEnum BUDGET_KIND = eINSTANCE.getBudgetKind();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.Variation <em>Variation</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.Variation
		 * @see org.retroflux.model.impl.RfxPackageImpl#getVariation()
		 * @generated
		 */
		EEnum VARIATION = eINSTANCE.getVariation();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.ElementOrder <em>Element Order</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.ElementOrder
		 * @see org.retroflux.model.impl.RfxPackageImpl#getElementOrder()
		 * @generated
		 */
		EEnum ELEMENT_ORDER = eINSTANCE.getElementOrder();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.TimeScheme <em>Time Scheme</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.TimeScheme
		 * @see org.retroflux.model.impl.RfxPackageImpl#getTimeScheme()
		 * @generated
		 */
		EEnum TIME_SCHEME = eINSTANCE.getTimeScheme();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.LengthUnit <em>Length Unit</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.LengthUnit
		 * @see org.retroflux.model.impl.RfxPackageImpl#getLengthUnit()
		 * @generated
		 */
		EEnum LENGTH_UNIT = eINSTANCE.getLengthUnit();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.Observable <em>Observable</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.Observable
		 * @see org.retroflux.model.impl.RfxPackageImpl#getObservable()
		 * @generated
		 */
		EEnum OBSERVABLE = eINSTANCE.getObservable();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.Delimiter <em>Delimiter</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.Delimiter
		 * @see org.retroflux.model.impl.RfxPackageImpl#getDelimiter()
		 * @generated
		 */
		EEnum DELIMITER = eINSTANCE.getDelimiter();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.DecimalMark <em>Decimal Mark</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.DecimalMark
		 * @see org.retroflux.model.impl.RfxPackageImpl#getDecimalMark()
		 * @generated
		 */
		EEnum DECIMAL_MARK = eINSTANCE.getDecimalMark();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.TimeUnit <em>Time Unit</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.TimeUnit
		 * @see org.retroflux.model.impl.RfxPackageImpl#getTimeUnit()
		 * @generated
		 */
		EEnum TIME_UNIT = eINSTANCE.getTimeUnit();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.DateOrder <em>Date Order</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.DateOrder
		 * @see org.retroflux.model.impl.RfxPackageImpl#getDateOrder()
		 * @generated
		 */
		EEnum DATE_ORDER = eINSTANCE.getDateOrder();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.TemperatureUnit <em>Temperature Unit</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.TemperatureUnit
		 * @see org.retroflux.model.impl.RfxPackageImpl#getTemperatureUnit()
		 * @generated
		 */
		EEnum TEMPERATURE_UNIT = eINSTANCE.getTemperatureUnit();

		/**
		 * The meta object literal for the '{@link org.retroflux.model.LoadCaseUse <em>Load Case Use</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.LoadCaseUse
		 * @see org.retroflux.model.impl.RfxPackageImpl#getLoadCaseUse()
		 * @generated
		 */
		EEnum LOAD_CASE_USE = eINSTANCE.getLoadCaseUse();

		/**
		 * The meta object literal for the '<em>Quantity</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.quantity.Quantity
		 * @see org.retroflux.model.impl.RfxPackageImpl#getQuantity()
		 * @generated
		 */
		EDataType QUANTITY = eINSTANCE.getQuantity();

		/**
		 * The meta object literal for the '<em>Series</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.retroflux.model.quantity.Series
		 * @see org.retroflux.model.impl.RfxPackageImpl#getSeries()
		 * @generated
		 */
		EDataType SERIES = eINSTANCE.getSeries();

	}

} //RfxPackage
