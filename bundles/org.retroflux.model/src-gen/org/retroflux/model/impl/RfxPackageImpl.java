/**
 */
package org.retroflux.model.impl;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

import org.eclipse.emf.ecore.impl.EPackageImpl;

import org.retroflux.model.Adjustment;
import org.retroflux.model.Boundary;
import org.retroflux.model.Box;
import org.retroflux.model.BudgetKind;
import org.retroflux.model.Case;
import org.retroflux.model.Contact;
import org.retroflux.model.Corner;
import org.retroflux.model.Crack;
import org.retroflux.model.Cylinder;
import org.retroflux.model.DateOrder;
import org.retroflux.model.DecimalMark;
import org.retroflux.model.Defect;
import org.retroflux.model.Delimiter;
import org.retroflux.model.Design;
import org.retroflux.model.Disc;
import org.retroflux.model.Discharge;
import org.retroflux.model.ElementOrder;
import org.retroflux.model.Estimable;
import org.retroflux.model.Fit;
import org.retroflux.model.Geometry;
import org.retroflux.model.Grid;
import org.retroflux.model.Guess;
import org.retroflux.model.Hole;
import org.retroflux.model.Inclusion;
import org.retroflux.model.InitialState;
import org.retroflux.model.Interface;
import org.retroflux.model.Kernel;
import org.retroflux.model.Layer;
import org.retroflux.model.LayeredBody;
import org.retroflux.model.Leak;
import org.retroflux.model.LengthUnit;
import org.retroflux.model.LoadCase;
import org.retroflux.model.LoadCaseUse;
import org.retroflux.model.Material;
import org.retroflux.model.MeshFile;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.MethodOption;
import org.retroflux.model.Named;
import org.retroflux.model.Observable;
import org.retroflux.model.Obstacle;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.Picture;
import org.retroflux.model.Polygon;
import org.retroflux.model.Reach;
import org.retroflux.model.RecordFile;
import org.retroflux.model.Rectangle;
import org.retroflux.model.Region;
import org.retroflux.model.ReportPoints;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Ring;
import org.retroflux.model.RoundBody;
import org.retroflux.model.Scan;
import org.retroflux.model.Section;
import org.retroflux.model.Sensor;
import org.retroflux.model.ShapedBody;
import org.retroflux.model.Site;
import org.retroflux.model.Slab;
import org.retroflux.model.Source;
import org.retroflux.model.Sphere;
import org.retroflux.model.StackedBody;
import org.retroflux.model.Study;
import org.retroflux.model.TemperatureUnit;
import org.retroflux.model.TimeScheme;
import org.retroflux.model.TimeUnit;
import org.retroflux.model.Tolerance;
import org.retroflux.model.UncertainInput;
import org.retroflux.model.Unknown;
import org.retroflux.model.Variation;
import org.retroflux.model.Water;
import org.retroflux.model.Wave;

import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.quantity.Series;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Package</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class RfxPackageImpl extends EPackageImpl implements RfxPackage {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass caseEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass namedEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass estimableEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass unknownEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass adjustmentEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass toleranceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass fitEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass geometryEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass layeredBodyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass slabEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass roundBodyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass cylinderEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sphereEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass kernelEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass meshedBodyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass shapedBodyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sectionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass stackedBodyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass rectangleEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass boxEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass discEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass ringEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass reachEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass waterEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass dischargeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass polygonEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass cornerEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass holeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass meshFileEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass regionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass contactEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass interfaceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass uncertainInputEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass crackEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass waveEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass pictureEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass defectEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass inclusionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass leakEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass obstacleEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass gridEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass reportPointsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass layerEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass materialEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass initialStateEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass boundaryEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sourceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sensorEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass scanEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass recordFileEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass loadCaseEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass studyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass designEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass guessEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass siteEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass methodOptionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum physicsKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum budgetKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum variationEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum elementOrderEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum timeSchemeEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum lengthUnitEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum observableEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum delimiterEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum decimalMarkEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum timeUnitEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum dateOrderEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum temperatureUnitEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum loadCaseUseEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType quantityEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType seriesEDataType = null;

	/**
	 * Creates an instance of the model <b>Package</b>, registered with
	 * {@link org.eclipse.emf.ecore.EPackage.Registry EPackage.Registry} by the package
	 * package URI value.
	 * <p>Note: the correct way to create the package is via the static
	 * factory method {@link #init init()}, which also performs
	 * initialization of the package, or returns the registered package,
	 * if one already exists.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.eclipse.emf.ecore.EPackage.Registry
	 * @see org.retroflux.model.RfxPackage#eNS_URI
	 * @see #init()
	 * @generated
	 */
	private RfxPackageImpl() {
		super(eNS_URI, RfxFactory.eINSTANCE);
	}
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static boolean isInited = false;

	/**
	 * Creates, registers, and initializes the <b>Package</b> for this model, and for any others upon which it depends.
	 *
	 * <p>This method is used to initialize {@link RfxPackage#eINSTANCE} when that field is accessed.
	 * Clients should not invoke it directly. Instead, they should simply access that field to obtain the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #eNS_URI
	 * @see #createPackageContents()
	 * @see #initializePackageContents()
	 * @generated
	 */
	public static RfxPackage init() {
		if (isInited) return (RfxPackage)EPackage.Registry.INSTANCE.getEPackage(RfxPackage.eNS_URI);

		// Obtain or create and register package
		Object registeredRfxPackage = EPackage.Registry.INSTANCE.get(eNS_URI);
		RfxPackageImpl theRfxPackage = registeredRfxPackage instanceof RfxPackageImpl ? (RfxPackageImpl)registeredRfxPackage : new RfxPackageImpl();

		isInited = true;

		// Create package meta-data objects
		theRfxPackage.createPackageContents();

		// Initialize created meta-data
		theRfxPackage.initializePackageContents();

		// Mark meta-data to indicate it can't be changed
		theRfxPackage.freeze();

		// Update the registry and return the package
		EPackage.Registry.INSTANCE.put(RfxPackage.eNS_URI, theRfxPackage);
		return theRfxPackage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCase() {
		return caseEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCase_Title() {
		return (EAttribute)caseEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCase_Notes() {
		return (EAttribute)caseEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCase_Physics() {
		return (EAttribute)caseEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCase_Geometry() {
		return (EReference)caseEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCase_Materials() {
		return (EReference)caseEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCase_Cracks() {
		return (EReference)caseEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCase_Wave() {
		return (EReference)caseEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCase_Water() {
		return (EReference)caseEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCase_Initial() {
		return (EReference)caseEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCase_Boundaries() {
		return (EReference)caseEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCase_Interfaces() {
		return (EReference)caseEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCase_UncertainInputs() {
		return (EReference)caseEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCase_Sources() {
		return (EReference)caseEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCase_Discharges() {
		return (EReference)caseEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCase_Defects() {
		return (EReference)caseEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCase_Sensors() {
		return (EReference)caseEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCase_Scans() {
		return (EReference)caseEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCase_Records() {
		return (EReference)caseEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCase_LoadCases() {
		return (EReference)caseEClass.getEStructuralFeatures().get(18);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCase_Study() {
		return (EReference)caseEClass.getEStructuralFeatures().get(19);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCase_Design() {
		return (EReference)caseEClass.getEStructuralFeatures().get(20);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getNamed() {
		return namedEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNamed_Name() {
		return (EAttribute)namedEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getEstimable() {
		return estimableEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getEstimable_Unknowns() {
		return (EReference)estimableEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getEstimable_Tolerances() {
		return (EReference)estimableEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getEstimable_Fits() {
		return (EReference)estimableEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getUnknown() {
		return unknownEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUnknown_Of() {
		return (EAttribute)unknownEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUnknown_Min() {
		return (EAttribute)unknownEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUnknown_Max() {
		return (EAttribute)unknownEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUnknown_Guess() {
		return (EAttribute)unknownEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUnknown_Uniform() {
		return (EAttribute)unknownEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUnknown_Spread() {
		return (EAttribute)unknownEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUnknown_Length() {
		return (EAttribute)unknownEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUnknown_Harmonics() {
		return (EAttribute)unknownEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUnknown_Varies() {
		return (EAttribute)unknownEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUnknown_Factor() {
		return (EAttribute)unknownEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getAdjustment() {
		return adjustmentEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAdjustment_Of() {
		return (EAttribute)adjustmentEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getTolerance() {
		return toleranceEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTolerance_Deviation() {
		return (EAttribute)toleranceEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTolerance_Percent() {
		return (EAttribute)toleranceEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getFit() {
		return fitEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFit_Min() {
		return (EAttribute)fitEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFit_Max() {
		return (EAttribute)fitEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFit_Factor() {
		return (EAttribute)fitEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getGeometry() {
		return geometryEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLayeredBody() {
		return layeredBodyEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLayeredBody_Layers() {
		return (EReference)layeredBodyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSlab() {
		return slabEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRoundBody() {
		return roundBodyEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRoundBody_BoreRadius() {
		return (EAttribute)roundBodyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCylinder() {
		return cylinderEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSphere() {
		return sphereEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getKernel() {
		return kernelEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getKernel_ImpulseResponse() {
		return (EAttribute)kernelEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getKernel_StepResponse() {
		return (EAttribute)kernelEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getKernel_Input() {
		return (EAttribute)kernelEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getMeshedBody() {
		return meshedBodyEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeshedBody_Order() {
		return (EAttribute)meshedBodyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeshedBody_Refinements() {
		return (EAttribute)meshedBodyEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeshedBody_PlaneStress() {
		return (EAttribute)meshedBodyEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getShapedBody() {
		return shapedBodyEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getShapedBody_ElementSize() {
		return (EAttribute)shapedBodyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSection() {
		return sectionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSection_Axisymmetric() {
		return (EAttribute)sectionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getStackedBody() {
		return stackedBodyEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStackedBody_Layers() {
		return (EReference)stackedBodyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRectangle() {
		return rectangleEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRectangle_Width() {
		return (EAttribute)rectangleEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRectangle_BoreRadius() {
		return (EAttribute)rectangleEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRectangle_Triangles() {
		return (EAttribute)rectangleEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getBox() {
		return boxEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBox_Width() {
		return (EAttribute)boxEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBox_Height() {
		return (EAttribute)boxEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDisc() {
		return discEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRing() {
		return ringEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRing_BoreRadius() {
		return (EAttribute)ringEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getReach() {
		return reachEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReach_Length() {
		return (EAttribute)reachEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReach_Width() {
		return (EAttribute)reachEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReach_Mixed() {
		return (EAttribute)reachEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getWater() {
		return waterEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWater_Depth() {
		return (EAttribute)waterEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWater_Velocity() {
		return (EAttribute)waterEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWater_VelocityY() {
		return (EAttribute)waterEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWater_FlowRate() {
		return (EAttribute)waterEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWater_Dispersion() {
		return (EAttribute)waterEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWater_CrossDispersion() {
		return (EAttribute)waterEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWater_Decay() {
		return (EAttribute)waterEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWater_Recovery() {
		return (EAttribute)waterEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDischarge() {
		return dischargeEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDischarge_X() {
		return (EAttribute)dischargeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDischarge_Y() {
		return (EAttribute)dischargeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDischarge_Rate() {
		return (EAttribute)dischargeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDischarge_Mass() {
		return (EAttribute)dischargeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDischarge_Time() {
		return (EAttribute)dischargeEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDischarge_AtMost() {
		return (EAttribute)dischargeEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPolygon() {
		return polygonEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPolygon_Material() {
		return (EReference)polygonEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPolygon_Corners() {
		return (EReference)polygonEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPolygon_Holes() {
		return (EReference)polygonEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCorner() {
		return cornerEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCorner_X() {
		return (EAttribute)cornerEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCorner_Y() {
		return (EAttribute)cornerEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCorner_Face() {
		return (EAttribute)cornerEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getHole() {
		return holeEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHole_X() {
		return (EAttribute)holeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHole_Y() {
		return (EAttribute)holeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHole_Radius() {
		return (EAttribute)holeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getHole_Corners() {
		return (EReference)holeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getMeshFile() {
		return meshFileEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeshFile_File() {
		return (EAttribute)meshFileEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeshFile_Unit() {
		return (EAttribute)meshFileEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getMeshFile_Regions() {
		return (EReference)meshFileEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getMeshFile_Contacts() {
		return (EReference)meshFileEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRegion() {
		return regionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getRegion_Material() {
		return (EReference)regionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getContact() {
		return contactEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getContact_Between() {
		return (EAttribute)contactEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getContact_And() {
		return (EAttribute)contactEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getContact_Resistance() {
		return (EAttribute)contactEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getInterface() {
		return interfaceEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInterface_Htc() {
		return (EAttribute)interfaceEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInterface_FluidTemperature() {
		return (EAttribute)interfaceEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getInterface_Corners() {
		return (EReference)interfaceEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getUncertainInput() {
		return uncertainInputEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getUncertainInput_Material() {
		return (EReference)uncertainInputEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUncertainInput_Conductivity() {
		return (EAttribute)uncertainInputEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUncertainInput_Length() {
		return (EAttribute)uncertainInputEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUncertainInput_Terms() {
		return (EAttribute)uncertainInputEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUncertainInput_Face() {
		return (EAttribute)uncertainInputEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUncertainInput_Flux() {
		return (EAttribute)uncertainInputEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getUncertainInput_Readings() {
		return (EAttribute)uncertainInputEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCrack() {
		return crackEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrack_StartX() {
		return (EAttribute)crackEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrack_StartY() {
		return (EAttribute)crackEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrack_EndX() {
		return (EAttribute)crackEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrack_EndY() {
		return (EAttribute)crackEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrack_LeftImpedance() {
		return (EAttribute)crackEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrack_LeftImaginary() {
		return (EAttribute)crackEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrack_RightImpedance() {
		return (EAttribute)crackEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCrack_RightImaginary() {
		return (EAttribute)crackEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getWave() {
		return waveEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWave_Wavenumber() {
		return (EAttribute)waveEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWave_Direction() {
		return (EAttribute)waveEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPicture() {
		return pictureEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPicture_Temperature() {
		return (EAttribute)pictureEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDefect() {
		return defectEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDefect_X() {
		return (EAttribute)defectEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDefect_Y() {
		return (EAttribute)defectEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDefect_Radius() {
		return (EAttribute)defectEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDefect_Aspect() {
		return (EAttribute)defectEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDefect_Angle() {
		return (EAttribute)defectEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getInclusion() {
		return inclusionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInclusion_Conductivity() {
		return (EAttribute)inclusionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInclusion_Inert() {
		return (EAttribute)inclusionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLeak() {
		return leakEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLeak_VelocityX() {
		return (EAttribute)leakEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLeak_VelocityY() {
		return (EAttribute)leakEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getObstacle() {
		return obstacleEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getObstacle_Permeability() {
		return (EAttribute)obstacleEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getGrid() {
		return gridEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getGrid_X() {
		return (EAttribute)gridEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getGrid_Y() {
		return (EAttribute)gridEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getGrid_Z() {
		return (EAttribute)gridEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getGrid_Radius() {
		return (EAttribute)gridEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getGrid_Angle() {
		return (EAttribute)gridEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getReportPoints() {
		return reportPointsEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLayer() {
		return layerEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLayer_Name() {
		return (EAttribute)layerEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLayer_Material() {
		return (EReference)layerEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLayer_Thickness() {
		return (EAttribute)layerEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLayer_ContactResistance() {
		return (EAttribute)layerEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getMaterial() {
		return materialEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_Conductivity() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_YoungsModulus() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_PoissonRatio() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_Density() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_SpecificHeat() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_Viscosity() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_Permeability() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_ConductivityY() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_ConductivityZ() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_Reference() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_MeltingPoint() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMaterial_LatentHeat() {
		return (EAttribute)materialEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getMaterial_Liquid() {
		return (EReference)materialEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getInitialState() {
		return initialStateEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getInitialState_Temperature() {
		return (EAttribute)initialStateEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getBoundary() {
		return boundaryEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoundary_Face() {
		return (EAttribute)boundaryEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoundary_Temperature() {
		return (EAttribute)boundaryEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoundary_Flux() {
		return (EAttribute)boundaryEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoundary_Htc() {
		return (EAttribute)boundaryEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoundary_FluidTemperature() {
		return (EAttribute)boundaryEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoundary_WallLoss() {
		return (EAttribute)boundaryEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoundary_Pressure() {
		return (EAttribute)boundaryEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoundary_VelocityX() {
		return (EAttribute)boundaryEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoundary_VelocityY() {
		return (EAttribute)boundaryEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoundary_Emissivity() {
		return (EAttribute)boundaryEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoundary_SurroundingsTemperature() {
		return (EAttribute)boundaryEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoundary_IncidentFlux() {
		return (EAttribute)boundaryEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoundary_DisplacementX() {
		return (EAttribute)boundaryEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoundary_DisplacementY() {
		return (EAttribute)boundaryEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoundary_TractionX() {
		return (EAttribute)boundaryEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoundary_TractionY() {
		return (EAttribute)boundaryEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoundary_Concentration() {
		return (EAttribute)boundaryEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getBoundary_ReportPoints() {
		return (EReference)boundaryEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSource() {
		return sourceEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSource_Layer() {
		return (EReference)sourceEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Region() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSource_Power() {
		return (EAttribute)sourceEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSensor() {
		return sensorEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensor_Depth() {
		return (EAttribute)sensorEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensor_X() {
		return (EAttribute)sensorEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensor_Y() {
		return (EAttribute)sensorEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensor_Z() {
		return (EAttribute)sensorEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensor_Face() {
		return (EAttribute)sensorEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensor_Measures() {
		return (EAttribute)sensorEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensor_Column() {
		return (EAttribute)sensorEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensor_Offset() {
		return (EAttribute)sensorEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensor_Lag() {
		return (EAttribute)sensorEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensor_Noise() {
		return (EAttribute)sensorEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensor_CheckOnly() {
		return (EAttribute)sensorEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensor_Weight() {
		return (EAttribute)sensorEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSensor_Exposure() {
		return (EAttribute)sensorEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getScan() {
		return scanEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScan_Measures() {
		return (EAttribute)scanEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScan_Time() {
		return (EAttribute)scanEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScan_Column() {
		return (EAttribute)scanEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScan_Noise() {
		return (EAttribute)scanEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScan_CheckOnly() {
		return (EAttribute)scanEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getScan_Record() {
		return (EReference)scanEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScan_Exposure() {
		return (EAttribute)scanEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRecordFile() {
		return recordFileEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRecordFile_File() {
		return (EAttribute)recordFileEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRecordFile_Encoding() {
		return (EAttribute)recordFileEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRecordFile_Delimiter() {
		return (EAttribute)recordFileEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRecordFile_DecimalMark() {
		return (EAttribute)recordFileEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRecordFile_HeaderRow() {
		return (EAttribute)recordFileEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRecordFile_Sheet() {
		return (EAttribute)recordFileEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRecordFile_TimeColumn() {
		return (EAttribute)recordFileEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRecordFile_TimeUnit() {
		return (EAttribute)recordFileEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRecordFile_DateOrder() {
		return (EAttribute)recordFileEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRecordFile_SampleStep() {
		return (EAttribute)recordFileEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRecordFile_TemperatureUnit() {
		return (EAttribute)recordFileEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRecordFile_TimeShift() {
		return (EAttribute)recordFileEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRecordFile_KeepSuspectReadings() {
		return (EAttribute)recordFileEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLoadCase() {
		return loadCaseEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLoadCase_Wave() {
		return (EReference)loadCaseEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLoadCase_Initial() {
		return (EReference)loadCaseEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLoadCase_Boundaries() {
		return (EReference)loadCaseEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLoadCase_Sources() {
		return (EReference)loadCaseEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLoadCase_Scans() {
		return (EReference)loadCaseEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLoadCase_Records() {
		return (EReference)loadCaseEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getStudy() {
		return studyEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStudy_Method() {
		return (EAttribute)studyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStudy_Steady() {
		return (EAttribute)studyEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStudy_Estimate() {
		return (EAttribute)studyEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStudy_StartTime() {
		return (EAttribute)studyEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStudy_EndTime() {
		return (EAttribute)studyEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStudy_TimeStep() {
		return (EAttribute)studyEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStudy_Scheme() {
		return (EAttribute)studyEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStudy_Snapshots() {
		return (EAttribute)studyEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_Options() {
		return (EReference)studyEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStudy_Budget() {
		return (EAttribute)studyEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStudy_Draws() {
		return (EAttribute)studyEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDesign() {
		return designEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_Noise() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_Sensors() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Guesses() {
		return (EReference)designEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Sites() {
		return (EReference)designEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getGuess() {
		return guessEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getGuess_Of() {
		return (EAttribute)guessEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getGuess_Value() {
		return (EAttribute)guessEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSite() {
		return siteEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSite_Depth() {
		return (EAttribute)siteEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getMethodOption() {
		return methodOptionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMethodOption_Value() {
		return (EAttribute)methodOptionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getPhysicsKind() {
		return physicsKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getBudgetKind() {
		return budgetKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getVariation() {
		return variationEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getElementOrder() {
		return elementOrderEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getTimeScheme() {
		return timeSchemeEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getLengthUnit() {
		return lengthUnitEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getObservable() {
		return observableEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getDelimiter() {
		return delimiterEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getDecimalMark() {
		return decimalMarkEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getTimeUnit() {
		return timeUnitEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getDateOrder() {
		return dateOrderEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getTemperatureUnit() {
		return temperatureUnitEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getLoadCaseUse() {
		return loadCaseUseEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EDataType getQuantity() {
		return quantityEDataType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EDataType getSeries() {
		return seriesEDataType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public RfxFactory getRfxFactory() {
		return (RfxFactory)getEFactoryInstance();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isCreated = false;

	/**
	 * Creates the meta-model objects for the package.  This method is
	 * guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void createPackageContents() {
		if (isCreated) return;
		isCreated = true;

		// Create classes and their features
		caseEClass = createEClass(CASE);
		createEAttribute(caseEClass, CASE__TITLE);
		createEAttribute(caseEClass, CASE__NOTES);
		createEAttribute(caseEClass, CASE__PHYSICS);
		createEReference(caseEClass, CASE__GEOMETRY);
		createEReference(caseEClass, CASE__MATERIALS);
		createEReference(caseEClass, CASE__CRACKS);
		createEReference(caseEClass, CASE__WAVE);
		createEReference(caseEClass, CASE__WATER);
		createEReference(caseEClass, CASE__INITIAL);
		createEReference(caseEClass, CASE__BOUNDARIES);
		createEReference(caseEClass, CASE__INTERFACES);
		createEReference(caseEClass, CASE__UNCERTAIN_INPUTS);
		createEReference(caseEClass, CASE__SOURCES);
		createEReference(caseEClass, CASE__DISCHARGES);
		createEReference(caseEClass, CASE__DEFECTS);
		createEReference(caseEClass, CASE__SENSORS);
		createEReference(caseEClass, CASE__SCANS);
		createEReference(caseEClass, CASE__RECORDS);
		createEReference(caseEClass, CASE__LOAD_CASES);
		createEReference(caseEClass, CASE__STUDY);
		createEReference(caseEClass, CASE__DESIGN);

		namedEClass = createEClass(NAMED);
		createEAttribute(namedEClass, NAMED__NAME);

		estimableEClass = createEClass(ESTIMABLE);
		createEReference(estimableEClass, ESTIMABLE__UNKNOWNS);
		createEReference(estimableEClass, ESTIMABLE__TOLERANCES);
		createEReference(estimableEClass, ESTIMABLE__FITS);

		unknownEClass = createEClass(UNKNOWN);
		createEAttribute(unknownEClass, UNKNOWN__OF);
		createEAttribute(unknownEClass, UNKNOWN__MIN);
		createEAttribute(unknownEClass, UNKNOWN__MAX);
		createEAttribute(unknownEClass, UNKNOWN__GUESS);
		createEAttribute(unknownEClass, UNKNOWN__UNIFORM);
		createEAttribute(unknownEClass, UNKNOWN__SPREAD);
		createEAttribute(unknownEClass, UNKNOWN__LENGTH);
		createEAttribute(unknownEClass, UNKNOWN__HARMONICS);
		createEAttribute(unknownEClass, UNKNOWN__VARIES);
		createEAttribute(unknownEClass, UNKNOWN__FACTOR);

		adjustmentEClass = createEClass(ADJUSTMENT);
		createEAttribute(adjustmentEClass, ADJUSTMENT__OF);

		toleranceEClass = createEClass(TOLERANCE);
		createEAttribute(toleranceEClass, TOLERANCE__DEVIATION);
		createEAttribute(toleranceEClass, TOLERANCE__PERCENT);

		fitEClass = createEClass(FIT);
		createEAttribute(fitEClass, FIT__MIN);
		createEAttribute(fitEClass, FIT__MAX);
		createEAttribute(fitEClass, FIT__FACTOR);

		geometryEClass = createEClass(GEOMETRY);

		layeredBodyEClass = createEClass(LAYERED_BODY);
		createEReference(layeredBodyEClass, LAYERED_BODY__LAYERS);

		slabEClass = createEClass(SLAB);

		roundBodyEClass = createEClass(ROUND_BODY);
		createEAttribute(roundBodyEClass, ROUND_BODY__BORE_RADIUS);

		cylinderEClass = createEClass(CYLINDER);

		sphereEClass = createEClass(SPHERE);

		kernelEClass = createEClass(KERNEL);
		createEAttribute(kernelEClass, KERNEL__IMPULSE_RESPONSE);
		createEAttribute(kernelEClass, KERNEL__STEP_RESPONSE);
		createEAttribute(kernelEClass, KERNEL__INPUT);

		meshedBodyEClass = createEClass(MESHED_BODY);
		createEAttribute(meshedBodyEClass, MESHED_BODY__ORDER);
		createEAttribute(meshedBodyEClass, MESHED_BODY__REFINEMENTS);
		createEAttribute(meshedBodyEClass, MESHED_BODY__PLANE_STRESS);

		shapedBodyEClass = createEClass(SHAPED_BODY);
		createEAttribute(shapedBodyEClass, SHAPED_BODY__ELEMENT_SIZE);

		sectionEClass = createEClass(SECTION);
		createEAttribute(sectionEClass, SECTION__AXISYMMETRIC);

		stackedBodyEClass = createEClass(STACKED_BODY);
		createEReference(stackedBodyEClass, STACKED_BODY__LAYERS);

		rectangleEClass = createEClass(RECTANGLE);
		createEAttribute(rectangleEClass, RECTANGLE__WIDTH);
		createEAttribute(rectangleEClass, RECTANGLE__BORE_RADIUS);
		createEAttribute(rectangleEClass, RECTANGLE__TRIANGLES);

		boxEClass = createEClass(BOX);
		createEAttribute(boxEClass, BOX__WIDTH);
		createEAttribute(boxEClass, BOX__HEIGHT);

		discEClass = createEClass(DISC);

		ringEClass = createEClass(RING);
		createEAttribute(ringEClass, RING__BORE_RADIUS);

		reachEClass = createEClass(REACH);
		createEAttribute(reachEClass, REACH__LENGTH);
		createEAttribute(reachEClass, REACH__WIDTH);
		createEAttribute(reachEClass, REACH__MIXED);

		waterEClass = createEClass(WATER);
		createEAttribute(waterEClass, WATER__DEPTH);
		createEAttribute(waterEClass, WATER__VELOCITY);
		createEAttribute(waterEClass, WATER__VELOCITY_Y);
		createEAttribute(waterEClass, WATER__FLOW_RATE);
		createEAttribute(waterEClass, WATER__DISPERSION);
		createEAttribute(waterEClass, WATER__CROSS_DISPERSION);
		createEAttribute(waterEClass, WATER__DECAY);
		createEAttribute(waterEClass, WATER__RECOVERY);

		dischargeEClass = createEClass(DISCHARGE);
		createEAttribute(dischargeEClass, DISCHARGE__X);
		createEAttribute(dischargeEClass, DISCHARGE__Y);
		createEAttribute(dischargeEClass, DISCHARGE__RATE);
		createEAttribute(dischargeEClass, DISCHARGE__MASS);
		createEAttribute(dischargeEClass, DISCHARGE__TIME);
		createEAttribute(dischargeEClass, DISCHARGE__AT_MOST);

		polygonEClass = createEClass(POLYGON);
		createEReference(polygonEClass, POLYGON__MATERIAL);
		createEReference(polygonEClass, POLYGON__CORNERS);
		createEReference(polygonEClass, POLYGON__HOLES);

		cornerEClass = createEClass(CORNER);
		createEAttribute(cornerEClass, CORNER__X);
		createEAttribute(cornerEClass, CORNER__Y);
		createEAttribute(cornerEClass, CORNER__FACE);

		holeEClass = createEClass(HOLE);
		createEAttribute(holeEClass, HOLE__X);
		createEAttribute(holeEClass, HOLE__Y);
		createEAttribute(holeEClass, HOLE__RADIUS);
		createEReference(holeEClass, HOLE__CORNERS);

		meshFileEClass = createEClass(MESH_FILE);
		createEAttribute(meshFileEClass, MESH_FILE__FILE);
		createEAttribute(meshFileEClass, MESH_FILE__UNIT);
		createEReference(meshFileEClass, MESH_FILE__REGIONS);
		createEReference(meshFileEClass, MESH_FILE__CONTACTS);

		regionEClass = createEClass(REGION);
		createEReference(regionEClass, REGION__MATERIAL);

		contactEClass = createEClass(CONTACT);
		createEAttribute(contactEClass, CONTACT__BETWEEN);
		createEAttribute(contactEClass, CONTACT__AND);
		createEAttribute(contactEClass, CONTACT__RESISTANCE);

		interfaceEClass = createEClass(INTERFACE);
		createEAttribute(interfaceEClass, INTERFACE__HTC);
		createEAttribute(interfaceEClass, INTERFACE__FLUID_TEMPERATURE);
		createEReference(interfaceEClass, INTERFACE__CORNERS);

		uncertainInputEClass = createEClass(UNCERTAIN_INPUT);
		createEReference(uncertainInputEClass, UNCERTAIN_INPUT__MATERIAL);
		createEAttribute(uncertainInputEClass, UNCERTAIN_INPUT__CONDUCTIVITY);
		createEAttribute(uncertainInputEClass, UNCERTAIN_INPUT__LENGTH);
		createEAttribute(uncertainInputEClass, UNCERTAIN_INPUT__TERMS);
		createEAttribute(uncertainInputEClass, UNCERTAIN_INPUT__FACE);
		createEAttribute(uncertainInputEClass, UNCERTAIN_INPUT__FLUX);
		createEAttribute(uncertainInputEClass, UNCERTAIN_INPUT__READINGS);

		crackEClass = createEClass(CRACK);
		createEAttribute(crackEClass, CRACK__START_X);
		createEAttribute(crackEClass, CRACK__START_Y);
		createEAttribute(crackEClass, CRACK__END_X);
		createEAttribute(crackEClass, CRACK__END_Y);
		createEAttribute(crackEClass, CRACK__LEFT_IMPEDANCE);
		createEAttribute(crackEClass, CRACK__LEFT_IMAGINARY);
		createEAttribute(crackEClass, CRACK__RIGHT_IMPEDANCE);
		createEAttribute(crackEClass, CRACK__RIGHT_IMAGINARY);

		waveEClass = createEClass(WAVE);
		createEAttribute(waveEClass, WAVE__WAVENUMBER);
		createEAttribute(waveEClass, WAVE__DIRECTION);

		pictureEClass = createEClass(PICTURE);
		createEAttribute(pictureEClass, PICTURE__TEMPERATURE);

		defectEClass = createEClass(DEFECT);
		createEAttribute(defectEClass, DEFECT__X);
		createEAttribute(defectEClass, DEFECT__Y);
		createEAttribute(defectEClass, DEFECT__RADIUS);
		createEAttribute(defectEClass, DEFECT__ASPECT);
		createEAttribute(defectEClass, DEFECT__ANGLE);

		inclusionEClass = createEClass(INCLUSION);
		createEAttribute(inclusionEClass, INCLUSION__CONDUCTIVITY);
		createEAttribute(inclusionEClass, INCLUSION__INERT);

		leakEClass = createEClass(LEAK);
		createEAttribute(leakEClass, LEAK__VELOCITY_X);
		createEAttribute(leakEClass, LEAK__VELOCITY_Y);

		obstacleEClass = createEClass(OBSTACLE);
		createEAttribute(obstacleEClass, OBSTACLE__PERMEABILITY);

		gridEClass = createEClass(GRID);
		createEAttribute(gridEClass, GRID__X);
		createEAttribute(gridEClass, GRID__Y);
		createEAttribute(gridEClass, GRID__Z);
		createEAttribute(gridEClass, GRID__RADIUS);
		createEAttribute(gridEClass, GRID__ANGLE);

		reportPointsEClass = createEClass(REPORT_POINTS);

		layerEClass = createEClass(LAYER);
		createEAttribute(layerEClass, LAYER__NAME);
		createEReference(layerEClass, LAYER__MATERIAL);
		createEAttribute(layerEClass, LAYER__THICKNESS);
		createEAttribute(layerEClass, LAYER__CONTACT_RESISTANCE);

		materialEClass = createEClass(MATERIAL);
		createEAttribute(materialEClass, MATERIAL__CONDUCTIVITY);
		createEAttribute(materialEClass, MATERIAL__YOUNGS_MODULUS);
		createEAttribute(materialEClass, MATERIAL__POISSON_RATIO);
		createEAttribute(materialEClass, MATERIAL__DENSITY);
		createEAttribute(materialEClass, MATERIAL__SPECIFIC_HEAT);
		createEAttribute(materialEClass, MATERIAL__VISCOSITY);
		createEAttribute(materialEClass, MATERIAL__PERMEABILITY);
		createEAttribute(materialEClass, MATERIAL__CONDUCTIVITY_Y);
		createEAttribute(materialEClass, MATERIAL__CONDUCTIVITY_Z);
		createEAttribute(materialEClass, MATERIAL__REFERENCE);
		createEAttribute(materialEClass, MATERIAL__MELTING_POINT);
		createEAttribute(materialEClass, MATERIAL__LATENT_HEAT);
		createEReference(materialEClass, MATERIAL__LIQUID);

		initialStateEClass = createEClass(INITIAL_STATE);
		createEAttribute(initialStateEClass, INITIAL_STATE__TEMPERATURE);

		boundaryEClass = createEClass(BOUNDARY);
		createEAttribute(boundaryEClass, BOUNDARY__FACE);
		createEAttribute(boundaryEClass, BOUNDARY__TEMPERATURE);
		createEAttribute(boundaryEClass, BOUNDARY__FLUX);
		createEAttribute(boundaryEClass, BOUNDARY__HTC);
		createEAttribute(boundaryEClass, BOUNDARY__FLUID_TEMPERATURE);
		createEAttribute(boundaryEClass, BOUNDARY__WALL_LOSS);
		createEAttribute(boundaryEClass, BOUNDARY__PRESSURE);
		createEAttribute(boundaryEClass, BOUNDARY__VELOCITY_X);
		createEAttribute(boundaryEClass, BOUNDARY__VELOCITY_Y);
		createEAttribute(boundaryEClass, BOUNDARY__EMISSIVITY);
		createEAttribute(boundaryEClass, BOUNDARY__SURROUNDINGS_TEMPERATURE);
		createEAttribute(boundaryEClass, BOUNDARY__INCIDENT_FLUX);
		createEAttribute(boundaryEClass, BOUNDARY__DISPLACEMENT_X);
		createEAttribute(boundaryEClass, BOUNDARY__DISPLACEMENT_Y);
		createEAttribute(boundaryEClass, BOUNDARY__TRACTION_X);
		createEAttribute(boundaryEClass, BOUNDARY__TRACTION_Y);
		createEAttribute(boundaryEClass, BOUNDARY__CONCENTRATION);
		createEReference(boundaryEClass, BOUNDARY__REPORT_POINTS);

		sourceEClass = createEClass(SOURCE);
		createEReference(sourceEClass, SOURCE__LAYER);
		createEAttribute(sourceEClass, SOURCE__REGION);
		createEAttribute(sourceEClass, SOURCE__POWER);

		sensorEClass = createEClass(SENSOR);
		createEAttribute(sensorEClass, SENSOR__DEPTH);
		createEAttribute(sensorEClass, SENSOR__X);
		createEAttribute(sensorEClass, SENSOR__Y);
		createEAttribute(sensorEClass, SENSOR__Z);
		createEAttribute(sensorEClass, SENSOR__FACE);
		createEAttribute(sensorEClass, SENSOR__MEASURES);
		createEAttribute(sensorEClass, SENSOR__COLUMN);
		createEAttribute(sensorEClass, SENSOR__OFFSET);
		createEAttribute(sensorEClass, SENSOR__LAG);
		createEAttribute(sensorEClass, SENSOR__NOISE);
		createEAttribute(sensorEClass, SENSOR__CHECK_ONLY);
		createEAttribute(sensorEClass, SENSOR__WEIGHT);
		createEAttribute(sensorEClass, SENSOR__EXPOSURE);

		scanEClass = createEClass(SCAN);
		createEAttribute(scanEClass, SCAN__MEASURES);
		createEAttribute(scanEClass, SCAN__TIME);
		createEAttribute(scanEClass, SCAN__COLUMN);
		createEAttribute(scanEClass, SCAN__NOISE);
		createEAttribute(scanEClass, SCAN__CHECK_ONLY);
		createEReference(scanEClass, SCAN__RECORD);
		createEAttribute(scanEClass, SCAN__EXPOSURE);

		recordFileEClass = createEClass(RECORD_FILE);
		createEAttribute(recordFileEClass, RECORD_FILE__FILE);
		createEAttribute(recordFileEClass, RECORD_FILE__ENCODING);
		createEAttribute(recordFileEClass, RECORD_FILE__DELIMITER);
		createEAttribute(recordFileEClass, RECORD_FILE__DECIMAL_MARK);
		createEAttribute(recordFileEClass, RECORD_FILE__HEADER_ROW);
		createEAttribute(recordFileEClass, RECORD_FILE__SHEET);
		createEAttribute(recordFileEClass, RECORD_FILE__TIME_COLUMN);
		createEAttribute(recordFileEClass, RECORD_FILE__TIME_UNIT);
		createEAttribute(recordFileEClass, RECORD_FILE__DATE_ORDER);
		createEAttribute(recordFileEClass, RECORD_FILE__SAMPLE_STEP);
		createEAttribute(recordFileEClass, RECORD_FILE__TEMPERATURE_UNIT);
		createEAttribute(recordFileEClass, RECORD_FILE__TIME_SHIFT);
		createEAttribute(recordFileEClass, RECORD_FILE__KEEP_SUSPECT_READINGS);

		loadCaseEClass = createEClass(LOAD_CASE);
		createEReference(loadCaseEClass, LOAD_CASE__WAVE);
		createEReference(loadCaseEClass, LOAD_CASE__INITIAL);
		createEReference(loadCaseEClass, LOAD_CASE__BOUNDARIES);
		createEReference(loadCaseEClass, LOAD_CASE__SOURCES);
		createEReference(loadCaseEClass, LOAD_CASE__SCANS);
		createEReference(loadCaseEClass, LOAD_CASE__RECORDS);

		studyEClass = createEClass(STUDY);
		createEAttribute(studyEClass, STUDY__METHOD);
		createEAttribute(studyEClass, STUDY__STEADY);
		createEAttribute(studyEClass, STUDY__ESTIMATE);
		createEAttribute(studyEClass, STUDY__START_TIME);
		createEAttribute(studyEClass, STUDY__END_TIME);
		createEAttribute(studyEClass, STUDY__TIME_STEP);
		createEAttribute(studyEClass, STUDY__SCHEME);
		createEAttribute(studyEClass, STUDY__SNAPSHOTS);
		createEReference(studyEClass, STUDY__OPTIONS);
		createEAttribute(studyEClass, STUDY__BUDGET);
		createEAttribute(studyEClass, STUDY__DRAWS);

		designEClass = createEClass(DESIGN);
		createEAttribute(designEClass, DESIGN__NOISE);
		createEAttribute(designEClass, DESIGN__SENSORS);
		createEReference(designEClass, DESIGN__GUESSES);
		createEReference(designEClass, DESIGN__SITES);

		guessEClass = createEClass(GUESS);
		createEAttribute(guessEClass, GUESS__OF);
		createEAttribute(guessEClass, GUESS__VALUE);

		siteEClass = createEClass(SITE);
		createEAttribute(siteEClass, SITE__DEPTH);

		methodOptionEClass = createEClass(METHOD_OPTION);
		createEAttribute(methodOptionEClass, METHOD_OPTION__VALUE);

		// Create enums
		physicsKindEEnum = createEEnum(PHYSICS_KIND);
		budgetKindEEnum = createEEnum(BUDGET_KIND);
		variationEEnum = createEEnum(VARIATION);
		elementOrderEEnum = createEEnum(ELEMENT_ORDER);
		timeSchemeEEnum = createEEnum(TIME_SCHEME);
		lengthUnitEEnum = createEEnum(LENGTH_UNIT);
		observableEEnum = createEEnum(OBSERVABLE);
		delimiterEEnum = createEEnum(DELIMITER);
		decimalMarkEEnum = createEEnum(DECIMAL_MARK);
		timeUnitEEnum = createEEnum(TIME_UNIT);
		dateOrderEEnum = createEEnum(DATE_ORDER);
		temperatureUnitEEnum = createEEnum(TEMPERATURE_UNIT);
		loadCaseUseEEnum = createEEnum(LOAD_CASE_USE);

		// Create data types
		quantityEDataType = createEDataType(QUANTITY);
		seriesEDataType = createEDataType(SERIES);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isInitialized = false;

	/**
	 * Complete the initialization of the package and its meta-model.  This
	 * method is guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void initializePackageContents() {
		if (isInitialized) return;
		isInitialized = true;

		// Initialize package
		setName(eNAME);
		setNsPrefix(eNS_PREFIX);
		setNsURI(eNS_URI);

		// Create type parameters

		// Set bounds for type parameters

		// Add supertypes to classes
		toleranceEClass.getESuperTypes().add(this.getAdjustment());
		fitEClass.getESuperTypes().add(this.getAdjustment());
		geometryEClass.getESuperTypes().add(this.getEstimable());
		layeredBodyEClass.getESuperTypes().add(this.getGeometry());
		slabEClass.getESuperTypes().add(this.getLayeredBody());
		roundBodyEClass.getESuperTypes().add(this.getLayeredBody());
		cylinderEClass.getESuperTypes().add(this.getRoundBody());
		sphereEClass.getESuperTypes().add(this.getRoundBody());
		kernelEClass.getESuperTypes().add(this.getGeometry());
		kernelEClass.getESuperTypes().add(this.getNamed());
		meshedBodyEClass.getESuperTypes().add(this.getGeometry());
		shapedBodyEClass.getESuperTypes().add(this.getMeshedBody());
		stackedBodyEClass.getESuperTypes().add(this.getShapedBody());
		rectangleEClass.getESuperTypes().add(this.getStackedBody());
		rectangleEClass.getESuperTypes().add(this.getSection());
		boxEClass.getESuperTypes().add(this.getStackedBody());
		discEClass.getESuperTypes().add(this.getStackedBody());
		ringEClass.getESuperTypes().add(this.getStackedBody());
		reachEClass.getESuperTypes().add(this.getShapedBody());
		waterEClass.getESuperTypes().add(this.getEstimable());
		dischargeEClass.getESuperTypes().add(this.getNamed());
		dischargeEClass.getESuperTypes().add(this.getEstimable());
		polygonEClass.getESuperTypes().add(this.getShapedBody());
		polygonEClass.getESuperTypes().add(this.getSection());
		holeEClass.getESuperTypes().add(this.getNamed());
		meshFileEClass.getESuperTypes().add(this.getMeshedBody());
		meshFileEClass.getESuperTypes().add(this.getSection());
		regionEClass.getESuperTypes().add(this.getNamed());
		contactEClass.getESuperTypes().add(this.getEstimable());
		interfaceEClass.getESuperTypes().add(this.getNamed());
		interfaceEClass.getESuperTypes().add(this.getEstimable());
		uncertainInputEClass.getESuperTypes().add(this.getNamed());
		crackEClass.getESuperTypes().add(this.getNamed());
		crackEClass.getESuperTypes().add(this.getEstimable());
		pictureEClass.getESuperTypes().add(this.getGeometry());
		defectEClass.getESuperTypes().add(this.getNamed());
		defectEClass.getESuperTypes().add(this.getEstimable());
		inclusionEClass.getESuperTypes().add(this.getDefect());
		leakEClass.getESuperTypes().add(this.getDefect());
		obstacleEClass.getESuperTypes().add(this.getDefect());
		reportPointsEClass.getESuperTypes().add(this.getGrid());
		layerEClass.getESuperTypes().add(this.getEstimable());
		materialEClass.getESuperTypes().add(this.getNamed());
		materialEClass.getESuperTypes().add(this.getEstimable());
		initialStateEClass.getESuperTypes().add(this.getEstimable());
		boundaryEClass.getESuperTypes().add(this.getNamed());
		boundaryEClass.getESuperTypes().add(this.getEstimable());
		sourceEClass.getESuperTypes().add(this.getNamed());
		sourceEClass.getESuperTypes().add(this.getEstimable());
		sensorEClass.getESuperTypes().add(this.getNamed());
		sensorEClass.getESuperTypes().add(this.getEstimable());
		scanEClass.getESuperTypes().add(this.getNamed());
		scanEClass.getESuperTypes().add(this.getGrid());
		loadCaseEClass.getESuperTypes().add(this.getNamed());
		siteEClass.getESuperTypes().add(this.getGrid());
		methodOptionEClass.getESuperTypes().add(this.getNamed());

		// Initialize classes and features; add operations and parameters
		initEClass(caseEClass, Case.class, "Case", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCase_Title(), ecorePackage.getEString(), "title", null, 0, 1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCase_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCase_Physics(), this.getPhysicsKind(), "physics", null, 0, 1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCase_Geometry(), this.getGeometry(), null, "geometry", null, 1, 1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCase_Materials(), this.getMaterial(), null, "materials", null, 0, -1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCase_Cracks(), this.getCrack(), null, "cracks", null, 0, -1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCase_Wave(), this.getWave(), null, "wave", null, 0, 1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCase_Water(), this.getWater(), null, "water", null, 0, 1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCase_Initial(), this.getInitialState(), null, "initial", null, 0, 1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCase_Boundaries(), this.getBoundary(), null, "boundaries", null, 0, -1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCase_Interfaces(), this.getInterface(), null, "interfaces", null, 0, -1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCase_UncertainInputs(), this.getUncertainInput(), null, "uncertainInputs", null, 0, -1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCase_Sources(), this.getSource(), null, "sources", null, 0, -1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCase_Discharges(), this.getDischarge(), null, "discharges", null, 0, -1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCase_Defects(), this.getDefect(), null, "defects", null, 0, -1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCase_Sensors(), this.getSensor(), null, "sensors", null, 0, -1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCase_Scans(), this.getScan(), null, "scans", null, 0, -1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCase_Records(), this.getRecordFile(), null, "records", null, 0, -1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCase_LoadCases(), this.getLoadCase(), null, "loadCases", null, 0, -1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCase_Study(), this.getStudy(), null, "study", null, 0, 1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCase_Design(), this.getDesign(), null, "design", null, 0, 1, Case.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(namedEClass, Named.class, "Named", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getNamed_Name(), ecorePackage.getEString(), "name", null, 1, 1, Named.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(estimableEClass, Estimable.class, "Estimable", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getEstimable_Unknowns(), this.getUnknown(), null, "unknowns", null, 0, -1, Estimable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getEstimable_Tolerances(), this.getTolerance(), null, "tolerances", null, 0, -1, Estimable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getEstimable_Fits(), this.getFit(), null, "fits", null, 0, -1, Estimable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(unknownEClass, Unknown.class, "Unknown", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getUnknown_Of(), ecorePackage.getEString(), "of", null, 0, 1, Unknown.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUnknown_Min(), ecorePackage.getEDoubleObject(), "min", null, 0, 1, Unknown.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUnknown_Max(), ecorePackage.getEDoubleObject(), "max", null, 0, 1, Unknown.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUnknown_Guess(), ecorePackage.getEDoubleObject(), "guess", null, 0, 1, Unknown.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUnknown_Uniform(), ecorePackage.getEBoolean(), "uniform", null, 0, 1, Unknown.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUnknown_Spread(), ecorePackage.getEDoubleObject(), "spread", null, 0, 1, Unknown.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUnknown_Length(), ecorePackage.getEDoubleObject(), "length", null, 0, 1, Unknown.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUnknown_Harmonics(), ecorePackage.getEIntegerObject(), "harmonics", null, 0, 1, Unknown.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUnknown_Varies(), this.getVariation(), "varies", null, 0, 1, Unknown.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUnknown_Factor(), this.getQuantity(), "factor", null, 0, 1, Unknown.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(adjustmentEClass, Adjustment.class, "Adjustment", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getAdjustment_Of(), ecorePackage.getEString(), "of", null, 1, 1, Adjustment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(toleranceEClass, Tolerance.class, "Tolerance", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTolerance_Deviation(), ecorePackage.getEDoubleObject(), "deviation", null, 0, 1, Tolerance.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTolerance_Percent(), ecorePackage.getEDoubleObject(), "percent", null, 0, 1, Tolerance.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(fitEClass, Fit.class, "Fit", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getFit_Min(), ecorePackage.getEDoubleObject(), "min", null, 0, 1, Fit.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFit_Max(), ecorePackage.getEDoubleObject(), "max", null, 0, 1, Fit.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFit_Factor(), ecorePackage.getEBoolean(), "factor", null, 0, 1, Fit.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(geometryEClass, Geometry.class, "Geometry", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(layeredBodyEClass, LayeredBody.class, "LayeredBody", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getLayeredBody_Layers(), this.getLayer(), null, "layers", null, 1, -1, LayeredBody.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(slabEClass, Slab.class, "Slab", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(roundBodyEClass, RoundBody.class, "RoundBody", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRoundBody_BoreRadius(), ecorePackage.getEDouble(), "boreRadius", null, 0, 1, RoundBody.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(cylinderEClass, Cylinder.class, "Cylinder", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(sphereEClass, Sphere.class, "Sphere", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(kernelEClass, Kernel.class, "Kernel", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getKernel_ImpulseResponse(), this.getQuantity(), "impulseResponse", null, 0, 1, Kernel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getKernel_StepResponse(), this.getQuantity(), "stepResponse", null, 0, 1, Kernel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getKernel_Input(), this.getQuantity(), "input", null, 1, 1, Kernel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(meshedBodyEClass, MeshedBody.class, "MeshedBody", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMeshedBody_Order(), this.getElementOrder(), "order", null, 0, 1, MeshedBody.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeshedBody_Refinements(), ecorePackage.getEIntegerObject(), "refinements", null, 0, 1, MeshedBody.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeshedBody_PlaneStress(), ecorePackage.getEBoolean(), "planeStress", null, 0, 1, MeshedBody.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(shapedBodyEClass, ShapedBody.class, "ShapedBody", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getShapedBody_ElementSize(), ecorePackage.getEDoubleObject(), "elementSize", null, 0, 1, ShapedBody.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sectionEClass, Section.class, "Section", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSection_Axisymmetric(), ecorePackage.getEBoolean(), "axisymmetric", null, 0, 1, Section.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(stackedBodyEClass, StackedBody.class, "StackedBody", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getStackedBody_Layers(), this.getLayer(), null, "layers", null, 1, -1, StackedBody.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(rectangleEClass, Rectangle.class, "Rectangle", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRectangle_Width(), ecorePackage.getEDoubleObject(), "width", null, 1, 1, Rectangle.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRectangle_BoreRadius(), ecorePackage.getEDouble(), "boreRadius", null, 0, 1, Rectangle.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRectangle_Triangles(), ecorePackage.getEBoolean(), "triangles", null, 0, 1, Rectangle.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(boxEClass, Box.class, "Box", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBox_Width(), ecorePackage.getEDoubleObject(), "width", null, 1, 1, Box.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBox_Height(), ecorePackage.getEDoubleObject(), "height", null, 1, 1, Box.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(discEClass, Disc.class, "Disc", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(ringEClass, Ring.class, "Ring", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRing_BoreRadius(), ecorePackage.getEDoubleObject(), "boreRadius", null, 1, 1, Ring.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(reachEClass, Reach.class, "Reach", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getReach_Length(), ecorePackage.getEDoubleObject(), "length", null, 1, 1, Reach.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReach_Width(), ecorePackage.getEDoubleObject(), "width", null, 1, 1, Reach.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReach_Mixed(), ecorePackage.getEBoolean(), "mixed", null, 0, 1, Reach.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(waterEClass, Water.class, "Water", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getWater_Depth(), this.getQuantity(), "depth", null, 1, 1, Water.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWater_Velocity(), this.getQuantity(), "velocity", null, 0, 1, Water.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWater_VelocityY(), this.getQuantity(), "velocityY", null, 0, 1, Water.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWater_FlowRate(), this.getQuantity(), "flowRate", null, 0, 1, Water.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWater_Dispersion(), this.getQuantity(), "dispersion", null, 1, 1, Water.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWater_CrossDispersion(), this.getQuantity(), "crossDispersion", null, 0, 1, Water.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWater_Decay(), this.getQuantity(), "decay", null, 0, 1, Water.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWater_Recovery(), this.getQuantity(), "recovery", null, 0, 1, Water.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(dischargeEClass, Discharge.class, "Discharge", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDischarge_X(), this.getQuantity(), "x", null, 1, 1, Discharge.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDischarge_Y(), this.getQuantity(), "y", null, 0, 1, Discharge.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDischarge_Rate(), this.getQuantity(), "rate", null, 0, 1, Discharge.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDischarge_Mass(), this.getQuantity(), "mass", null, 0, 1, Discharge.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDischarge_Time(), this.getQuantity(), "time", null, 0, 1, Discharge.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDischarge_AtMost(), ecorePackage.getEInt(), "atMost", "1", 0, 1, Discharge.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(polygonEClass, Polygon.class, "Polygon", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getPolygon_Material(), this.getMaterial(), null, "material", null, 1, 1, Polygon.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPolygon_Corners(), this.getCorner(), null, "corners", null, 1, -1, Polygon.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPolygon_Holes(), this.getHole(), null, "holes", null, 0, -1, Polygon.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(cornerEClass, Corner.class, "Corner", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCorner_X(), ecorePackage.getEDoubleObject(), "x", null, 1, 1, Corner.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCorner_Y(), ecorePackage.getEDoubleObject(), "y", null, 1, 1, Corner.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCorner_Face(), ecorePackage.getEString(), "face", null, 0, 1, Corner.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(holeEClass, Hole.class, "Hole", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getHole_X(), ecorePackage.getEDoubleObject(), "x", null, 0, 1, Hole.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHole_Y(), ecorePackage.getEDoubleObject(), "y", null, 0, 1, Hole.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHole_Radius(), ecorePackage.getEDoubleObject(), "radius", null, 0, 1, Hole.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getHole_Corners(), this.getCorner(), null, "corners", null, 0, -1, Hole.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(meshFileEClass, MeshFile.class, "MeshFile", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMeshFile_File(), ecorePackage.getEString(), "file", null, 1, 1, MeshFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeshFile_Unit(), this.getLengthUnit(), "unit", null, 0, 1, MeshFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMeshFile_Regions(), this.getRegion(), null, "regions", null, 0, -1, MeshFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMeshFile_Contacts(), this.getContact(), null, "contacts", null, 0, -1, MeshFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(regionEClass, Region.class, "Region", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getRegion_Material(), this.getMaterial(), null, "material", null, 1, 1, Region.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(contactEClass, Contact.class, "Contact", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getContact_Between(), ecorePackage.getEString(), "between", null, 1, 1, Contact.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getContact_And(), ecorePackage.getEString(), "and", null, 1, 1, Contact.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getContact_Resistance(), ecorePackage.getEDoubleObject(), "resistance", null, 1, 1, Contact.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(interfaceEClass, Interface.class, "Interface", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getInterface_Htc(), this.getQuantity(), "htc", null, 1, 1, Interface.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getInterface_FluidTemperature(), this.getQuantity(), "fluidTemperature", null, 0, 1, Interface.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getInterface_Corners(), this.getCorner(), null, "corners", null, 1, -1, Interface.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(uncertainInputEClass, UncertainInput.class, "UncertainInput", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getUncertainInput_Material(), this.getMaterial(), null, "material", null, 0, 1, UncertainInput.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUncertainInput_Conductivity(), this.getQuantity(), "conductivity", null, 0, 1, UncertainInput.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUncertainInput_Length(), ecorePackage.getEDoubleObject(), "length", null, 0, 1, UncertainInput.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUncertainInput_Terms(), ecorePackage.getEIntegerObject(), "terms", null, 0, 1, UncertainInput.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUncertainInput_Face(), ecorePackage.getEString(), "face", null, 0, 1, UncertainInput.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUncertainInput_Flux(), this.getQuantity(), "flux", null, 0, 1, UncertainInput.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUncertainInput_Readings(), this.getSeries(), "readings", null, 0, 1, UncertainInput.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(crackEClass, Crack.class, "Crack", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCrack_StartX(), this.getQuantity(), "startX", null, 1, 1, Crack.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrack_StartY(), this.getQuantity(), "startY", null, 1, 1, Crack.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrack_EndX(), this.getQuantity(), "endX", null, 1, 1, Crack.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrack_EndY(), this.getQuantity(), "endY", null, 1, 1, Crack.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrack_LeftImpedance(), this.getQuantity(), "leftImpedance", null, 0, 1, Crack.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrack_LeftImaginary(), this.getQuantity(), "leftImaginary", null, 0, 1, Crack.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrack_RightImpedance(), this.getQuantity(), "rightImpedance", null, 0, 1, Crack.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCrack_RightImaginary(), this.getQuantity(), "rightImaginary", null, 0, 1, Crack.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(waveEClass, Wave.class, "Wave", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getWave_Wavenumber(), ecorePackage.getEDoubleObject(), "wavenumber", null, 1, 1, Wave.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWave_Direction(), ecorePackage.getEDouble(), "direction", null, 0, 1, Wave.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(pictureEClass, Picture.class, "Picture", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPicture_Temperature(), this.getQuantity(), "temperature", null, 1, 1, Picture.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(defectEClass, Defect.class, "Defect", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDefect_X(), this.getQuantity(), "x", null, 1, 1, Defect.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDefect_Y(), this.getQuantity(), "y", null, 1, 1, Defect.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDefect_Radius(), this.getQuantity(), "radius", null, 1, 1, Defect.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDefect_Aspect(), ecorePackage.getEDoubleObject(), "aspect", null, 0, 1, Defect.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDefect_Angle(), ecorePackage.getEDouble(), "angle", null, 0, 1, Defect.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(inclusionEClass, Inclusion.class, "Inclusion", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getInclusion_Conductivity(), ecorePackage.getEDoubleObject(), "conductivity", null, 1, 1, Inclusion.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getInclusion_Inert(), ecorePackage.getEBoolean(), "inert", null, 0, 1, Inclusion.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(leakEClass, Leak.class, "Leak", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLeak_VelocityX(), this.getQuantity(), "velocityX", null, 1, 1, Leak.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLeak_VelocityY(), this.getQuantity(), "velocityY", null, 1, 1, Leak.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(obstacleEClass, Obstacle.class, "Obstacle", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getObstacle_Permeability(), ecorePackage.getEDoubleObject(), "permeability", null, 0, 1, Obstacle.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(gridEClass, Grid.class, "Grid", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getGrid_X(), this.getSeries(), "x", null, 0, 1, Grid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getGrid_Y(), this.getSeries(), "y", null, 0, 1, Grid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getGrid_Z(), this.getSeries(), "z", null, 0, 1, Grid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getGrid_Radius(), this.getSeries(), "radius", null, 0, 1, Grid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getGrid_Angle(), this.getSeries(), "angle", null, 0, 1, Grid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(reportPointsEClass, ReportPoints.class, "ReportPoints", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(layerEClass, Layer.class, "Layer", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLayer_Name(), ecorePackage.getEString(), "name", null, 0, 1, Layer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLayer_Material(), this.getMaterial(), null, "material", null, 1, 1, Layer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLayer_Thickness(), ecorePackage.getEDoubleObject(), "thickness", null, 1, 1, Layer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLayer_ContactResistance(), ecorePackage.getEDouble(), "contactResistance", null, 0, 1, Layer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(materialEClass, Material.class, "Material", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMaterial_Conductivity(), this.getQuantity(), "conductivity", null, 0, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMaterial_YoungsModulus(), ecorePackage.getEDoubleObject(), "youngsModulus", null, 0, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMaterial_PoissonRatio(), ecorePackage.getEDoubleObject(), "poissonRatio", null, 0, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMaterial_Density(), this.getQuantity(), "density", null, 0, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMaterial_SpecificHeat(), this.getQuantity(), "specificHeat", null, 0, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMaterial_Viscosity(), this.getQuantity(), "viscosity", null, 0, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMaterial_Permeability(), this.getQuantity(), "permeability", null, 0, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMaterial_ConductivityY(), this.getQuantity(), "conductivityY", null, 0, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMaterial_ConductivityZ(), this.getQuantity(), "conductivityZ", null, 0, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMaterial_Reference(), ecorePackage.getEString(), "reference", null, 0, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMaterial_MeltingPoint(), ecorePackage.getEDoubleObject(), "meltingPoint", null, 0, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMaterial_LatentHeat(), ecorePackage.getEDoubleObject(), "latentHeat", null, 0, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMaterial_Liquid(), this.getMaterial(), null, "liquid", null, 0, 1, Material.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(initialStateEClass, InitialState.class, "InitialState", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getInitialState_Temperature(), this.getQuantity(), "temperature", null, 1, 1, InitialState.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(boundaryEClass, Boundary.class, "Boundary", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBoundary_Face(), ecorePackage.getEString(), "face", null, 0, 1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBoundary_Temperature(), this.getQuantity(), "temperature", null, 0, 1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBoundary_Flux(), this.getQuantity(), "flux", null, 0, 1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBoundary_Htc(), this.getQuantity(), "htc", null, 0, 1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBoundary_FluidTemperature(), this.getQuantity(), "fluidTemperature", null, 0, 1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBoundary_WallLoss(), this.getQuantity(), "wallLoss", null, 0, 1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBoundary_Pressure(), this.getQuantity(), "pressure", null, 0, 1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBoundary_VelocityX(), this.getQuantity(), "velocityX", null, 0, 1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBoundary_VelocityY(), this.getQuantity(), "velocityY", null, 0, 1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBoundary_Emissivity(), this.getQuantity(), "emissivity", null, 0, 1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBoundary_SurroundingsTemperature(), this.getQuantity(), "surroundingsTemperature", null, 0, 1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBoundary_IncidentFlux(), this.getQuantity(), "incidentFlux", null, 0, 1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBoundary_DisplacementX(), this.getQuantity(), "displacementX", null, 0, 1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBoundary_DisplacementY(), this.getQuantity(), "displacementY", null, 0, 1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBoundary_TractionX(), this.getQuantity(), "tractionX", null, 0, 1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBoundary_TractionY(), this.getQuantity(), "tractionY", null, 0, 1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBoundary_Concentration(), this.getQuantity(), "concentration", null, 0, 1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getBoundary_ReportPoints(), this.getReportPoints(), null, "reportPoints", null, 0, -1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sourceEClass, Source.class, "Source", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getSource_Layer(), this.getLayer(), null, "layer", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Region(), ecorePackage.getEString(), "region", null, 0, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSource_Power(), this.getQuantity(), "power", null, 1, 1, Source.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sensorEClass, Sensor.class, "Sensor", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSensor_Depth(), ecorePackage.getEDoubleObject(), "depth", null, 0, 1, Sensor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSensor_X(), ecorePackage.getEDoubleObject(), "x", null, 0, 1, Sensor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSensor_Y(), ecorePackage.getEDoubleObject(), "y", null, 0, 1, Sensor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSensor_Z(), ecorePackage.getEDoubleObject(), "z", null, 0, 1, Sensor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSensor_Face(), ecorePackage.getEString(), "face", null, 0, 1, Sensor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSensor_Measures(), this.getObservable(), "measures", null, 0, 1, Sensor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSensor_Column(), ecorePackage.getEString(), "column", null, 0, 1, Sensor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSensor_Offset(), ecorePackage.getEDouble(), "offset", null, 0, 1, Sensor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSensor_Lag(), ecorePackage.getEDouble(), "lag", null, 0, 1, Sensor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSensor_Noise(), ecorePackage.getEDoubleObject(), "noise", null, 0, 1, Sensor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSensor_CheckOnly(), ecorePackage.getEBoolean(), "checkOnly", null, 0, 1, Sensor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSensor_Weight(), this.getQuantity(), "weight", null, 0, 1, Sensor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSensor_Exposure(), this.getQuantity(), "exposure", null, 0, 1, Sensor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(scanEClass, Scan.class, "Scan", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getScan_Measures(), this.getObservable(), "measures", null, 0, 1, Scan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScan_Time(), ecorePackage.getEDoubleObject(), "time", null, 0, 1, Scan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScan_Column(), ecorePackage.getEString(), "column", null, 0, 1, Scan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScan_Noise(), ecorePackage.getEDoubleObject(), "noise", null, 0, 1, Scan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScan_CheckOnly(), ecorePackage.getEBoolean(), "checkOnly", null, 0, 1, Scan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getScan_Record(), this.getRecordFile(), null, "record", null, 0, 1, Scan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScan_Exposure(), this.getQuantity(), "exposure", null, 0, 1, Scan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(recordFileEClass, RecordFile.class, "RecordFile", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRecordFile_File(), ecorePackage.getEString(), "file", null, 1, 1, RecordFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRecordFile_Encoding(), ecorePackage.getEString(), "encoding", null, 0, 1, RecordFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRecordFile_Delimiter(), this.getDelimiter(), "delimiter", null, 0, 1, RecordFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRecordFile_DecimalMark(), this.getDecimalMark(), "decimalMark", null, 0, 1, RecordFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRecordFile_HeaderRow(), ecorePackage.getEIntegerObject(), "headerRow", null, 0, 1, RecordFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRecordFile_Sheet(), ecorePackage.getEString(), "sheet", null, 0, 1, RecordFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRecordFile_TimeColumn(), ecorePackage.getEString(), "timeColumn", null, 0, 1, RecordFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRecordFile_TimeUnit(), this.getTimeUnit(), "timeUnit", null, 0, 1, RecordFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRecordFile_DateOrder(), this.getDateOrder(), "dateOrder", null, 0, 1, RecordFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRecordFile_SampleStep(), ecorePackage.getEDoubleObject(), "sampleStep", null, 0, 1, RecordFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRecordFile_TemperatureUnit(), this.getTemperatureUnit(), "temperatureUnit", null, 0, 1, RecordFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRecordFile_TimeShift(), ecorePackage.getEDouble(), "timeShift", null, 0, 1, RecordFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRecordFile_KeepSuspectReadings(), ecorePackage.getEBoolean(), "keepSuspectReadings", null, 0, 1, RecordFile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(loadCaseEClass, LoadCase.class, "LoadCase", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getLoadCase_Wave(), this.getWave(), null, "wave", null, 0, 1, LoadCase.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLoadCase_Initial(), this.getInitialState(), null, "initial", null, 0, 1, LoadCase.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLoadCase_Boundaries(), this.getBoundary(), null, "boundaries", null, 0, -1, LoadCase.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLoadCase_Sources(), this.getSource(), null, "sources", null, 0, -1, LoadCase.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLoadCase_Scans(), this.getScan(), null, "scans", null, 0, -1, LoadCase.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLoadCase_Records(), this.getRecordFile(), null, "records", null, 0, -1, LoadCase.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(studyEClass, Study.class, "Study", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getStudy_Method(), ecorePackage.getEString(), "method", "auto", 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudy_Steady(), ecorePackage.getEBoolean(), "steady", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudy_Estimate(), this.getLoadCaseUse(), "estimate", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudy_StartTime(), ecorePackage.getEDoubleObject(), "startTime", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudy_EndTime(), ecorePackage.getEDoubleObject(), "endTime", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudy_TimeStep(), ecorePackage.getEDoubleObject(), "timeStep", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudy_Scheme(), this.getTimeScheme(), "scheme", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudy_Snapshots(), ecorePackage.getEIntegerObject(), "snapshots", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Options(), this.getMethodOption(), null, "options", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudy_Budget(), this.getBudgetKind(), "budget", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudy_Draws(), ecorePackage.getEIntegerObject(), "draws", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(designEClass, Design.class, "Design", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDesign_Noise(), ecorePackage.getEDoubleObject(), "noise", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDesign_Sensors(), ecorePackage.getEIntegerObject(), "sensors", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Guesses(), this.getGuess(), null, "guesses", null, 0, -1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Sites(), this.getSite(), null, "sites", null, 0, -1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(guessEClass, Guess.class, "Guess", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getGuess_Of(), ecorePackage.getEString(), "of", null, 1, 1, Guess.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getGuess_Value(), ecorePackage.getEString(), "value", null, 1, 1, Guess.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(siteEClass, Site.class, "Site", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSite_Depth(), this.getSeries(), "depth", null, 0, 1, Site.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(methodOptionEClass, MethodOption.class, "MethodOption", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMethodOption_Value(), ecorePackage.getEString(), "value", null, 1, 1, MethodOption.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		// Initialize enums and add enum literals
		initEEnum(physicsKindEEnum, PhysicsKind.class, "PhysicsKind");
		addEEnumLiteral(physicsKindEEnum, PhysicsKind.HEAT);
		addEEnumLiteral(physicsKindEEnum, PhysicsKind.ELECTRIC);
		addEEnumLiteral(physicsKindEEnum, PhysicsKind.TRANSPORT);
		addEEnumLiteral(physicsKindEEnum, PhysicsKind.FLOW);
		addEEnumLiteral(physicsKindEEnum, PhysicsKind.ELASTICITY);
		addEEnumLiteral(physicsKindEEnum, PhysicsKind.WAVES);
		addEEnumLiteral(physicsKindEEnum, PhysicsKind.IMAGE);
		addEEnumLiteral(physicsKindEEnum, PhysicsKind.SIGNAL);

		initEEnum(budgetKindEEnum, BudgetKind.class, "BudgetKind");
		addEEnumLiteral(budgetKindEEnum, BudgetKind.LINEAR);
		addEEnumLiteral(budgetKindEEnum, BudgetKind.MONTE_CARLO);
		addEEnumLiteral(budgetKindEEnum, BudgetKind.NONE);

		initEEnum(variationEEnum, Variation.class, "Variation");
		addEEnumLiteral(variationEEnum, Variation.USUAL);
		addEEnumLiteral(variationEEnum, Variation.SPACE);
		addEEnumLiteral(variationEEnum, Variation.NEVER);

		initEEnum(elementOrderEEnum, ElementOrder.class, "ElementOrder");
		addEEnumLiteral(elementOrderEEnum, ElementOrder.QUADRATIC);
		addEEnumLiteral(elementOrderEEnum, ElementOrder.LINEAR);

		initEEnum(timeSchemeEEnum, TimeScheme.class, "TimeScheme");
		addEEnumLiteral(timeSchemeEEnum, TimeScheme.AUTO);
		addEEnumLiteral(timeSchemeEEnum, TimeScheme.BACKWARD_EULER);
		addEEnumLiteral(timeSchemeEEnum, TimeScheme.BDF2);

		initEEnum(lengthUnitEEnum, LengthUnit.class, "LengthUnit");
		addEEnumLiteral(lengthUnitEEnum, LengthUnit.METRES);
		addEEnumLiteral(lengthUnitEEnum, LengthUnit.CENTIMETRES);
		addEEnumLiteral(lengthUnitEEnum, LengthUnit.MILLIMETRES);
		addEEnumLiteral(lengthUnitEEnum, LengthUnit.MICROMETRES);
		addEEnumLiteral(lengthUnitEEnum, LengthUnit.INCHES);

		initEEnum(observableEEnum, Observable.class, "Observable");
		addEEnumLiteral(observableEEnum, Observable.STATE);
		addEEnumLiteral(observableEEnum, Observable.FLUX);
		addEEnumLiteral(observableEEnum, Observable.FRONT);
		addEEnumLiteral(observableEEnum, Observable.VELOCITY_X);
		addEEnumLiteral(observableEEnum, Observable.VELOCITY_Y);
		addEEnumLiteral(observableEEnum, Observable.DISPLACEMENT_X);
		addEEnumLiteral(observableEEnum, Observable.DISPLACEMENT_Y);
		addEEnumLiteral(observableEEnum, Observable.TRACTION_X);
		addEEnumLiteral(observableEEnum, Observable.TRACTION_Y);
		addEEnumLiteral(observableEEnum, Observable.IMAGINARY);
		addEEnumLiteral(observableEEnum, Observable.IMAGINARY_FLUX);

		initEEnum(delimiterEEnum, Delimiter.class, "Delimiter");
		addEEnumLiteral(delimiterEEnum, Delimiter.AUTO);
		addEEnumLiteral(delimiterEEnum, Delimiter.COMMA);
		addEEnumLiteral(delimiterEEnum, Delimiter.SEMICOLON);
		addEEnumLiteral(delimiterEEnum, Delimiter.TAB);
		addEEnumLiteral(delimiterEEnum, Delimiter.SPACE);

		initEEnum(decimalMarkEEnum, DecimalMark.class, "DecimalMark");
		addEEnumLiteral(decimalMarkEEnum, DecimalMark.AUTO);
		addEEnumLiteral(decimalMarkEEnum, DecimalMark.POINT);
		addEEnumLiteral(decimalMarkEEnum, DecimalMark.COMMA);

		initEEnum(timeUnitEEnum, TimeUnit.class, "TimeUnit");
		addEEnumLiteral(timeUnitEEnum, TimeUnit.AUTO);
		addEEnumLiteral(timeUnitEEnum, TimeUnit.SECONDS);
		addEEnumLiteral(timeUnitEEnum, TimeUnit.MILLISECONDS);
		addEEnumLiteral(timeUnitEEnum, TimeUnit.MINUTES);
		addEEnumLiteral(timeUnitEEnum, TimeUnit.HOURS);
		addEEnumLiteral(timeUnitEEnum, TimeUnit.DAYS);

		initEEnum(dateOrderEEnum, DateOrder.class, "DateOrder");
		addEEnumLiteral(dateOrderEEnum, DateOrder.AUTO);
		addEEnumLiteral(dateOrderEEnum, DateOrder.YMD);
		addEEnumLiteral(dateOrderEEnum, DateOrder.DMY);
		addEEnumLiteral(dateOrderEEnum, DateOrder.MDY);

		initEEnum(temperatureUnitEEnum, TemperatureUnit.class, "TemperatureUnit");
		addEEnumLiteral(temperatureUnitEEnum, TemperatureUnit.AUTO);
		addEEnumLiteral(temperatureUnitEEnum, TemperatureUnit.CELSIUS);
		addEEnumLiteral(temperatureUnitEEnum, TemperatureUnit.KELVIN);
		addEEnumLiteral(temperatureUnitEEnum, TemperatureUnit.FAHRENHEIT);

		initEEnum(loadCaseUseEEnum, LoadCaseUse.class, "LoadCaseUse");
		addEEnumLiteral(loadCaseUseEEnum, LoadCaseUse.AUTO);
		addEEnumLiteral(loadCaseUseEEnum, LoadCaseUse.TOGETHER);
		addEEnumLiteral(loadCaseUseEEnum, LoadCaseUse.APART);

		// Initialize data types
		initEDataType(quantityEDataType, Quantity.class, "Quantity", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(seriesEDataType, Series.class, "Series", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);

		// Create resource
		createResource(eNS_URI);

		// Create annotations
		// http://www.eclipse.org/emf/2002/GenModel
		createGenModelAnnotations();
		// retroflux
		createRetrofluxAnnotations();
	}

	/**
	 * Initializes the annotations for <b>http://www.eclipse.org/emf/2002/GenModel</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createGenModelAnnotations() {
		String source = "http://www.eclipse.org/emf/2002/GenModel";
		addAnnotation
		  (caseEClass,
		   source,
		   new String[] {
			   "documentation", "What is physical about one job. Values are SI, temperatures are in \u00b0C, and flux is positive into the body."
		   });
		addAnnotation
		  (getCase_Title(),
		   source,
		   new String[] {
			   "documentation", "A short name for reports."
		   });
		addAnnotation
		  (getCase_Notes(),
		   source,
		   new String[] {
			   "documentation", "Free text, repeated in the report."
		   });
		addAnnotation
		  (getCase_Physics(),
		   source,
		   new String[] {
			   "documentation", "What is modelled; by default the conduction of heat."
		   });
		addAnnotation
		  (getCase_Geometry(),
		   source,
		   new String[] {
			   "documentation", "The body."
		   });
		addAnnotation
		  (getCase_Materials(),
		   source,
		   new String[] {
			   "documentation", "The materials that the geometry refers to."
		   });
		addAnnotation
		  (getCase_Cracks(),
		   source,
		   new String[] {
			   "documentation", "The cracks in the body, known or sought."
		   });
		addAnnotation
		  (getCase_Wave(),
		   source,
		   new String[] {
			   "documentation", "The wave that lights the cracks."
		   });
		addAnnotation
		  (getCase_Water(),
		   source,
		   new String[] {
			   "documentation", "The water that carries a substance, in a case of transport."
		   });
		addAnnotation
		  (getCase_Initial(),
		   source,
		   new String[] {
			   "documentation", "The state at the start. Without it, the body starts uniformly at the mean of the first readings."
		   });
		addAnnotation
		  (getCase_Boundaries(),
		   source,
		   new String[] {
			   "documentation", "The conditions on the faces. A face without one is insulated."
		   });
		addAnnotation
		  (getCase_Interfaces(),
		   source,
		   new String[] {
			   "documentation", "Lines inside the body that exchange heat or current with their surroundings."
		   });
		addAnnotation
		  (getCase_UncertainInputs(),
		   source,
		   new String[] {
			   "documentation", "What scatters from one part or run to the next."
		   });
		addAnnotation
		  (getCase_Sources(),
		   source,
		   new String[] {
			   "documentation", "Heat released inside the body."
		   });
		addAnnotation
		  (getCase_Discharges(),
		   source,
		   new String[] {
			   "documentation", "A substance released into the water at points."
		   });
		addAnnotation
		  (getCase_Defects(),
		   source,
		   new String[] {
			   "documentation", "The inclusions, leaks and obstacles inside the body, known or sought."
		   });
		addAnnotation
		  (getCase_Sensors(),
		   source,
		   new String[] {
			   "documentation", "Where readings are taken."
		   });
		addAnnotation
		  (getCase_Scans(),
		   source,
		   new String[] {
			   "documentation", "Readings at many points: profiles, pictures and films."
		   });
		addAnnotation
		  (getCase_Records(),
		   source,
		   new String[] {
			   "documentation", "The files that hold the measurements."
		   });
		addAnnotation
		  (getCase_LoadCases(),
		   source,
		   new String[] {
			   "documentation", "Several experiments on the same body."
		   });
		addAnnotation
		  (getCase_Study(),
		   source,
		   new String[] {
			   "documentation", "The method, its options and the time span."
		   });
		addAnnotation
		  (getCase_Design(),
		   source,
		   new String[] {
			   "documentation", "The plan of a test that is still to be made."
		   });
		addAnnotation
		  (physicsKindEEnum,
		   source,
		   new String[] {
			   "documentation", "The equations that hold in the body."
		   });
		addAnnotation
		  (namedEClass,
		   source,
		   new String[] {
			   "documentation", "Something that is referred to by its name."
		   });
		addAnnotation
		  (getNamed_Name(),
		   source,
		   new String[] {
			   "documentation", "Unique among the elements of its kind."
		   });
		addAnnotation
		  (estimableEClass,
		   source,
		   new String[] {
			   "documentation", "Something whose values may be unknown, fitted or in doubt."
		   });
		addAnnotation
		  (getEstimable_Unknowns(),
		   source,
		   new String[] {
			   "documentation", "What is known in advance about the quantities marked unknown."
		   });
		addAnnotation
		  (getEstimable_Tolerances(),
		   source,
		   new String[] {
			   "documentation", "How far its stated values may be off; the band then allows for that."
		   });
		addAnnotation
		  (getEstimable_Fits(),
		   source,
		   new String[] {
			   "documentation", "Those of its stated values that are only a start, and are estimated from the readings."
		   });
		addAnnotation
		  (unknownEClass,
		   source,
		   new String[] {
			   "documentation", "Bounds and a starting value for a quantity whose value is written as \"unknown\". Optional."
		   });
		addAnnotation
		  (getUnknown_Of(),
		   source,
		   new String[] {
			   "documentation", "The name of the quantity, such as flux. Needed only where an element has several unknowns."
		   });
		addAnnotation
		  (getUnknown_Min(),
		   source,
		   new String[] {
			   "documentation", "The least value possible, in the unit of the quantity."
		   });
		addAnnotation
		  (getUnknown_Max(),
		   source,
		   new String[] {
			   "documentation", "The greatest value possible, in the unit of the quantity."
		   });
		addAnnotation
		  (getUnknown_Guess(),
		   source,
		   new String[] {
			   "documentation", "Where iterations start, in the unit of the quantity."
		   });
		addAnnotation
		  (getUnknown_Uniform(),
		   source,
		   new String[] {
			   "documentation", "Whether the quantity is the same all over its face of a meshed body. By default it varies from place to place."
		   });
		addAnnotation
		  (getUnknown_Spread(),
		   source,
		   new String[] {
			   "documentation", "The standard deviation about the guess before anything is measured, in the unit of the quantity; for one that can only be positive, that of its natural logarithm. By default the readings choose it."
		   });
		addAnnotation
		  (getUnknown_Length(),
		   source,
		   new String[] {
			   "documentation", "The distance over which the correlation of the quantity falls to 1/e. By default the readings choose it."
		   });
		addAnnotation
		  (getUnknown_Harmonics(),
		   source,
		   new String[] {
			   "documentation", "In place of a length: the quantity is a Fourier series along its face, with so many harmonics whose variance falls as 1/(n + 1)."
		   });
		addAnnotation
		  (getUnknown_Varies(),
		   source,
		   new String[] {
			   "documentation", "Set it to space for a quantity that keeps its value over time, such as the profile of a source, or to never for a single number."
		   });
		addAnnotation
		  (getUnknown_Factor(),
		   source,
		   new String[] {
			   "documentation", "A known shape or time law. The quantity is this times an unknown amplitude, to which the bounds and the guess then apply."
		   });
		addAnnotation
		  (adjustmentEClass,
		   source,
		   new String[] {
			   "documentation", "A remark on one stated value of the element that holds it."
		   });
		addAnnotation
		  (getAdjustment_Of(),
		   source,
		   new String[] {
			   "documentation", "The name of the value, such as depth or conductivity."
		   });
		addAnnotation
		  (toleranceEClass,
		   source,
		   new String[] {
			   "documentation", "How far a value may be off, as one standard deviation. A table or formula is off as a whole."
		   });
		addAnnotation
		  (getTolerance_Deviation(),
		   source,
		   new String[] {
			   "documentation", "In the unit of the value."
		   });
		addAnnotation
		  (getTolerance_Percent(),
		   source,
		   new String[] {
			   "documentation", "In place of that, as a share of the value."
		   });
		addAnnotation
		  (fitEClass,
		   source,
		   new String[] {
			   "documentation", "Estimates a value, starting from what is stated: a number, each row of a table, or a factor on a formula."
		   });
		addAnnotation
		  (getFit_Min(),
		   source,
		   new String[] {
			   "documentation", "The least value possible, in its unit."
		   });
		addAnnotation
		  (getFit_Max(),
		   source,
		   new String[] {
			   "documentation", "The greatest value possible."
		   });
		addAnnotation
		  (getFit_Factor(),
		   source,
		   new String[] {
			   "documentation", "Estimates one factor on a table, and keeps its shape."
		   });
		addAnnotation
		  (budgetKindEEnum,
		   source,
		   new String[] {
			   "documentation", "How tolerances are carried into the band."
		   });
		addAnnotation
		  (variationEEnum,
		   source,
		   new String[] {
			   "documentation", "What an unknown varies with."
		   });
		addAnnotation
		  (geometryEClass,
		   source,
		   new String[] {
			   "documentation", "The shape of the body and what it is made of."
		   });
		addAnnotation
		  (layeredBodyEClass,
		   source,
		   new String[] {
			   "documentation", "A body whose temperature varies with depth only."
		   });
		addAnnotation
		  (getLayeredBody_Layers(),
		   source,
		   new String[] {
			   "documentation", "The layers, from the front face or outer surface inward."
		   });
		addAnnotation
		  (slabEClass,
		   source,
		   new String[] {
			   "documentation", "A plane wall. Its faces are \"front\" and \"back\", and x is the depth below the front."
		   });
		addAnnotation
		  (roundBodyEClass,
		   source,
		   new String[] {
			   "documentation", "A body whose temperature varies with the radius x only. Its faces are \"surface\" and, if it is hollow, \"bore\"."
		   });
		addAnnotation
		  (getRoundBody_BoreRadius(),
		   source,
		   new String[] {
			   "documentation", "The radius of the hole; 0 for a solid body."
		   });
		addAnnotation
		  (cylinderEClass,
		   source,
		   new String[] {
			   "documentation", "A long rod or tube."
		   });
		addAnnotation
		  (sphereEClass,
		   source,
		   new String[] {
			   "documentation", "A ball or spherical shell."
		   });
		addAnnotation
		  (kernelEClass,
		   source,
		   new String[] {
			   "documentation", "In place of a body: a linear system that is known by its response. Every sensor reads its output."
		   });
		addAnnotation
		  (getKernel_ImpulseResponse(),
		   source,
		   new String[] {
			   "documentation", "The output at the time t after a unit impulse that acted at the time s."
		   });
		addAnnotation
		  (getKernel_StepResponse(),
		   source,
		   new String[] {
			   "documentation", "In place of that, the output at the time t after a unit step that began at the time s."
		   });
		addAnnotation
		  (getKernel_Input(),
		   source,
		   new String[] {
			   "documentation", "What drives the system, which is at rest before the first reading."
		   });
		addAnnotation
		  (meshedBodyEClass,
		   source,
		   new String[] {
			   "documentation", "A body in two or three dimensions, solved with finite elements."
		   });
		addAnnotation
		  (getMeshedBody_Order(),
		   source,
		   new String[] {
			   "documentation", "The order of the elements."
		   });
		addAnnotation
		  (getMeshedBody_Refinements(),
		   source,
		   new String[] {
			   "documentation", "How often every element is halved. By default the mesh is refined until its error is below the noise."
		   });
		addAnnotation
		  (getMeshedBody_PlaneStress(),
		   source,
		   new String[] {
			   "documentation", "Whether the body is a thin sheet, free across its plane; by default it is long, and in plane strain."
		   });
		addAnnotation
		  (shapedBodyEClass,
		   source,
		   new String[] {
			   "documentation", "A body that Retroflux meshes itself."
		   });
		addAnnotation
		  (getShapedBody_ElementSize(),
		   source,
		   new String[] {
			   "documentation", "The edge of an element. By default it suits the sensors, and the mesh is graded toward the faces that carry a boundary."
		   });
		addAnnotation
		  (sectionEClass,
		   source,
		   new String[] {
			   "documentation", "A body that may be the cross-section of a body of revolution."
		   });
		addAnnotation
		  (getSection_Axisymmetric(),
		   source,
		   new String[] {
			   "documentation", "Whether the body is this section turned about the y axis, so that x is the radius."
		   });
		addAnnotation
		  (stackedBodyEClass,
		   source,
		   new String[] {
			   "documentation", "A meshed body that is made of layers."
		   });
		addAnnotation
		  (getStackedBody_Layers(),
		   source,
		   new String[] {
			   "documentation", "The layers, from the front face or outer surface inward."
		   });
		addAnnotation
		  (rectangleEClass,
		   source,
		   new String[] {
			   "documentation", "A plate seen from its edge or, if axisymmetric, a disc, a short cylinder or a tube. y is the depth below the face \"front\"; the others are \"back\", and \"left\" and \"right\" at the least and greatest x."
		   });
		addAnnotation
		  (getRectangle_Width(),
		   source,
		   new String[] {
			   "documentation", "The extent along x; if axisymmetric, the radius or the thickness of the wall."
		   });
		addAnnotation
		  (getRectangle_BoreRadius(),
		   source,
		   new String[] {
			   "documentation", "The x of the left face: the radius of the hole in an axisymmetric body."
		   });
		addAnnotation
		  (getRectangle_Triangles(),
		   source,
		   new String[] {
			   "documentation", "Whether each cell of the grid is cut into two triangles, as many other codes have it."
		   });
		addAnnotation
		  (boxEClass,
		   source,
		   new String[] {
			   "documentation", "A plate or block. z is the depth below the face \"front\"; the others are \"back\", \"left\" and \"right\" across x, and \"bottom\" and \"top\" across y."
		   });
		addAnnotation
		  (getBox_Width(),
		   source,
		   new String[] {
			   "documentation", "The extent along x, from 0."
		   });
		addAnnotation
		  (getBox_Height(),
		   source,
		   new String[] {
			   "documentation", "The extent along y, from 0."
		   });
		addAnnotation
		  (discEClass,
		   source,
		   new String[] {
			   "documentation", "The cross-section of a long rod about the origin, whose temperature varies around it. Its face is \"surface\"."
		   });
		addAnnotation
		  (ringEClass,
		   source,
		   new String[] {
			   "documentation", "The cross-section of a long pipe about the origin, whose temperature varies around it. Its faces are \"surface\" and \"bore\"."
		   });
		addAnnotation
		  (getRing_BoreRadius(),
		   source,
		   new String[] {
			   "documentation", "The radius of the hole."
		   });
		addAnnotation
		  (reachEClass,
		   source,
		   new String[] {
			   "documentation", "A straight stretch of a river, seen from above. x runs from the face \"inflow\" to \"outflow\", and y from \"rightBank\" to \"leftBank\"."
		   });
		addAnnotation
		  (getReach_Length(),
		   source,
		   new String[] {
			   "documentation", "The extent along x, from 0."
		   });
		addAnnotation
		  (getReach_Width(),
		   source,
		   new String[] {
			   "documentation", "The extent along y, from 0."
		   });
		addAnnotation
		  (getReach_Mixed(),
		   source,
		   new String[] {
			   "documentation", "Whether the substance is the same all across the river, so that only x counts."
		   });
		addAnnotation
		  (waterEClass,
		   source,
		   new String[] {
			   "documentation", "The steady flow that carries a substance, and how that spreads and decays. All values are means over the depth."
		   });
		addAnnotation
		  (getWater_Depth(),
		   source,
		   new String[] {
			   "documentation", "The depth of the water."
		   });
		addAnnotation
		  (getWater_Velocity(),
		   source,
		   new String[] {
			   "documentation", "The velocity along x. State either this or the flow rate."
		   });
		addAnnotation
		  (getWater_VelocityY(),
		   source,
		   new String[] {
			   "documentation", "The velocity along y; by default 0."
		   });
		addAnnotation
		  (getWater_FlowRate(),
		   source,
		   new String[] {
			   "documentation", "The volume that passes from the face \"inflow\" to \"outflow\". The velocity is then computed, as a potential flow."
		   });
		addAnnotation
		  (getWater_Dispersion(),
		   source,
		   new String[] {
			   "documentation", "The dispersion coefficient along the flow."
		   });
		addAnnotation
		  (getWater_CrossDispersion(),
		   source,
		   new String[] {
			   "documentation", "The dispersion coefficient across the flow. A mixed reach does not need it."
		   });
		addAnnotation
		  (getWater_Decay(),
		   source,
		   new String[] {
			   "documentation", "The share of the substance that is lost in a second; by default 0."
		   });
		addAnnotation
		  (getWater_Recovery(),
		   source,
		   new String[] {
			   "documentation", "The ratio of what the sensors read to what the balance of mass gives, as found in a tracer test; by default 1."
		   });
		addAnnotation
		  (dischargeEClass,
		   source,
		   new String[] {
			   "documentation", "A substance released into the water at a point: either at a rate, or a mass all at once."
		   });
		addAnnotation
		  (getDischarge_X(),
		   source,
		   new String[] {
			   "documentation", "The first coordinate."
		   });
		addAnnotation
		  (getDischarge_Y(),
		   source,
		   new String[] {
			   "documentation", "The second coordinate. A mixed reach has none."
		   });
		addAnnotation
		  (getDischarge_Rate(),
		   source,
		   new String[] {
			   "documentation", "The mass released in a second."
		   });
		addAnnotation
		  (getDischarge_Mass(),
		   source,
		   new String[] {
			   "documentation", "The mass that is released at once."
		   });
		addAnnotation
		  (getDischarge_Time(),
		   source,
		   new String[] {
			   "documentation", "When the mass is released, from the first reading."
		   });
		addAnnotation
		  (getDischarge_AtMost(),
		   source,
		   new String[] {
			   "documentation", "How many such discharges there may be, each at an unknown place of its own. The readings decide how many there are."
		   });
		addAnnotation
		  (polygonEClass,
		   source,
		   new String[] {
			   "documentation", "A cross-section with straight edges, and perhaps holes."
		   });
		addAnnotation
		  (getPolygon_Material(),
		   source,
		   new String[] {
			   "documentation", "What the body is made of."
		   });
		addAnnotation
		  (getPolygon_Corners(),
		   source,
		   new String[] {
			   "documentation", "The corners, in their order around the body."
		   });
		addAnnotation
		  (getPolygon_Holes(),
		   source,
		   new String[] {
			   "documentation", "The holes."
		   });
		addAnnotation
		  (cornerEClass,
		   source,
		   new String[] {
			   "documentation", "A corner of a polygon or hole."
		   });
		addAnnotation
		  (getCorner_X(),
		   source,
		   new String[] {
			   "documentation", "The first coordinate."
		   });
		addAnnotation
		  (getCorner_Y(),
		   source,
		   new String[] {
			   "documentation", "The second coordinate."
		   });
		addAnnotation
		  (getCorner_Face(),
		   source,
		   new String[] {
			   "documentation", "The name of the face that the edge from here to the next corner belongs to. Edges may share a name."
		   });
		addAnnotation
		  (holeEClass,
		   source,
		   new String[] {
			   "documentation", "A hole in a polygon: either a circle, or a polygon of corners. Its wall is the face of its name."
		   });
		addAnnotation
		  (getHole_X(),
		   source,
		   new String[] {
			   "documentation", "The first coordinate of the centre of a circle."
		   });
		addAnnotation
		  (getHole_Y(),
		   source,
		   new String[] {
			   "documentation", "The second coordinate of the centre of a circle."
		   });
		addAnnotation
		  (getHole_Radius(),
		   source,
		   new String[] {
			   "documentation", "The radius of a circle."
		   });
		addAnnotation
		  (getHole_Corners(),
		   source,
		   new String[] {
			   "documentation", "The corners of a hole that is no circle."
		   });
		addAnnotation
		  (meshFileEClass,
		   source,
		   new String[] {
			   "documentation", "A body meshed with Gmsh. Its faces and regions are the physical groups of the file; one without a name goes by its number."
		   });
		addAnnotation
		  (getMeshFile_File(),
		   source,
		   new String[] {
			   "documentation", "The path, relative to the case file."
		   });
		addAnnotation
		  (getMeshFile_Unit(),
		   source,
		   new String[] {
			   "documentation", "The unit of the coordinates in the file. The case itself stays in metres."
		   });
		addAnnotation
		  (getMeshFile_Regions(),
		   source,
		   new String[] {
			   "documentation", "The materials of the regions. A region that is not listed takes the material of its own name, or the only one."
		   });
		addAnnotation
		  (getMeshFile_Contacts(),
		   source,
		   new String[] {
			   "documentation", "Imperfect contacts between regions."
		   });
		addAnnotation
		  (regionEClass,
		   source,
		   new String[] {
			   "documentation", "A physical group of a mesh file that is part of the body."
		   });
		addAnnotation
		  (getRegion_Material(),
		   source,
		   new String[] {
			   "documentation", "What the region is made of."
		   });
		addAnnotation
		  (contactEClass,
		   source,
		   new String[] {
			   "documentation", "A thermal resistance where two regions meet."
		   });
		addAnnotation
		  (getContact_Between(),
		   source,
		   new String[] {
			   "documentation", "The name of one region."
		   });
		addAnnotation
		  (getContact_And(),
		   source,
		   new String[] {
			   "documentation", "The name of the other."
		   });
		addAnnotation
		  (getContact_Resistance(),
		   source,
		   new String[] {
			   "documentation", "The jump in temperature for a unit flux."
		   });
		addAnnotation
		  (interfaceEClass,
		   source,
		   new String[] {
			   "documentation", "A closed line inside a steady plane body. The state is continuous across it, and it lets in htc\u00b7(fluidTemperature \u2212 T). An unknown coefficient is constant on each side; sides whose corners name the same face share it."
		   });
		addAnnotation
		  (getInterface_Htc(),
		   source,
		   new String[] {
			   "documentation", "The transfer coefficient of the line."
		   });
		addAnnotation
		  (getInterface_FluidTemperature(),
		   source,
		   new String[] {
			   "documentation", "What the line exchanges with; by default 0."
		   });
		addAnnotation
		  (getInterface_Corners(),
		   source,
		   new String[] {
			   "documentation", "The corners, in their order around the line."
		   });
		addAnnotation
		  (uncertainInputEClass,
		   source,
		   new String[] {
			   "documentation", "A cause of scatter: a variable that is uniform from \u22121 to 1. Each stated quantity is what the variable adds at 1."
		   });
		addAnnotation
		  (getUncertainInput_Material(),
		   source,
		   new String[] {
			   "documentation", "The material whose conductivity scatters; by default all."
		   });
		addAnnotation
		  (getUncertainInput_Conductivity(),
		   source,
		   new String[] {
			   "documentation", "What is added to the conductivity."
		   });
		addAnnotation
		  (getUncertainInput_Length(),
		   source,
		   new String[] {
			   "documentation", "Makes the scatter of the conductivity a random field with this correlation length."
		   });
		addAnnotation
		  (getUncertainInput_Terms(),
		   source,
		   new String[] {
			   "documentation", "The number of variables that stand for that field; by default 3."
		   });
		addAnnotation
		  (getUncertainInput_Face(),
		   source,
		   new String[] {
			   "documentation", "The face whose flux scatters."
		   });
		addAnnotation
		  (getUncertainInput_Flux(),
		   source,
		   new String[] {
			   "documentation", "What is added to the flux."
		   });
		addAnnotation
		  (getUncertainInput_Readings(),
		   source,
		   new String[] {
			   "documentation", "What is added to the readings, in their unit: one number for all sensors, or one for each in their order. For a field, one such set for each term."
		   });
		addAnnotation
		  (crackEClass,
		   source,
		   new String[] {
			   "documentation", "A straight crack inside a plane body. Neither heat nor current crosses it; for waves, each face has an impedance."
		   });
		addAnnotation
		  (getCrack_StartX(),
		   source,
		   new String[] {
			   "documentation", "The first coordinate of one tip."
		   });
		addAnnotation
		  (getCrack_StartY(),
		   source,
		   new String[] {
			   "documentation", "The second coordinate of one tip."
		   });
		addAnnotation
		  (getCrack_EndX(),
		   source,
		   new String[] {
			   "documentation", "The first coordinate of the other tip."
		   });
		addAnnotation
		  (getCrack_EndY(),
		   source,
		   new String[] {
			   "documentation", "The second coordinate of the other tip."
		   });
		addAnnotation
		  (getCrack_LeftImpedance(),
		   source,
		   new String[] {
			   "documentation", "For waves, the real part of \u03bb in \u2202u/\u2202n + ik\u03bbu = 0 on the left face, as seen from the start; by default 0."
		   });
		addAnnotation
		  (getCrack_LeftImaginary(),
		   source,
		   new String[] {
			   "documentation", "The imaginary part of \u03bb on the left face."
		   });
		addAnnotation
		  (getCrack_RightImpedance(),
		   source,
		   new String[] {
			   "documentation", "For waves, the real part of \u03bb in \u2202u/\u2202n + ik\u03bbu = 0 on the right face, as seen from the start; by default 0."
		   });
		addAnnotation
		  (getCrack_RightImaginary(),
		   source,
		   new String[] {
			   "documentation", "The imaginary part of \u03bb on the right face."
		   });
		addAnnotation
		  (waveEClass,
		   source,
		   new String[] {
			   "documentation", "A plane wave of amplitude 1 and phase 0 at the origin, in a medium that goes on beyond the body."
		   });
		addAnnotation
		  (getWave_Wavenumber(),
		   source,
		   new String[] {
			   "documentation", "k, which is 2\u03c0 over the wavelength."
		   });
		addAnnotation
		  (getWave_Direction(),
		   source,
		   new String[] {
			   "documentation", "The angle from the x axis to where it travels."
		   });
		addAnnotation
		  (pictureEClass,
		   source,
		   new String[] {
			   "documentation", "What a thermal camera sees. Its pixels are the points of the one scan of the case."
		   });
		addAnnotation
		  (getPicture_Temperature(),
		   source,
		   new String[] {
			   "documentation", "The temperature without the noise of the camera."
		   });
		addAnnotation
		  (defectEClass,
		   source,
		   new String[] {
			   "documentation", "A round or elliptical patch inside a plane body. With x and y unknown, it stands for all of its kind that are to be found."
		   });
		addAnnotation
		  (getDefect_X(),
		   source,
		   new String[] {
			   "documentation", "The first coordinate of the centre."
		   });
		addAnnotation
		  (getDefect_Y(),
		   source,
		   new String[] {
			   "documentation", "The second coordinate of the centre."
		   });
		addAnnotation
		  (getDefect_Radius(),
		   source,
		   new String[] {
			   "documentation", "The radius; for an ellipse, the half-axis along its angle."
		   });
		addAnnotation
		  (getDefect_Aspect(),
		   source,
		   new String[] {
			   "documentation", "The other half-axis of an ellipse, as a multiple of the radius; by default 1."
		   });
		addAnnotation
		  (getDefect_Angle(),
		   source,
		   new String[] {
			   "documentation", "The direction of the radius of an ellipse, anticlockwise from the x axis."
		   });
		addAnnotation
		  (inclusionEClass,
		   source,
		   new String[] {
			   "documentation", "A patch that conducts better or worse than what surrounds it."
		   });
		addAnnotation
		  (getInclusion_Conductivity(),
		   source,
		   new String[] {
			   "documentation", "The conductivity inside."
		   });
		addAnnotation
		  (getInclusion_Inert(),
		   source,
		   new String[] {
			   "documentation", "Whether the reactions, which are the sources that depend on T, cease inside."
		   });
		addAnnotation
		  (leakEClass,
		   source,
		   new String[] {
			   "documentation", "A patch in which a seeping fluid carries heat or matter along the plane. It adds none."
		   });
		addAnnotation
		  (getLeak_VelocityX(),
		   source,
		   new String[] {
			   "documentation", "The velocity along x within the patch."
		   });
		addAnnotation
		  (getLeak_VelocityY(),
		   source,
		   new String[] {
			   "documentation", "The velocity along y within the patch."
		   });
		addAnnotation
		  (obstacleEClass,
		   source,
		   new String[] {
			   "documentation", "A patch that blocks a flow."
		   });
		addAnnotation
		  (getObstacle_Permeability(),
		   source,
		   new String[] {
			   "documentation", "The permeability of a blockage that lets some fluid pass. Without it, the obstacle is solid."
		   });
		addAnnotation
		  (gridEClass,
		   source,
		   new String[] {
			   "documentation", "Every combination of the values of x, y and z, or of radius, angle and z."
		   });
		addAnnotation
		  (getGrid_X(),
		   source,
		   new String[] {
			   "documentation", "The values of x; by default 0."
		   });
		addAnnotation
		  (getGrid_Y(),
		   source,
		   new String[] {
			   "documentation", "The values of y; by default 0."
		   });
		addAnnotation
		  (getGrid_Z(),
		   source,
		   new String[] {
			   "documentation", "The values of z; by default 0."
		   });
		addAnnotation
		  (getGrid_Radius(),
		   source,
		   new String[] {
			   "documentation", "The distances from the z axis."
		   });
		addAnnotation
		  (getGrid_Angle(),
		   source,
		   new String[] {
			   "documentation", "The angles from the x axis, anticlockwise."
		   });
		addAnnotation
		  (reportPointsEClass,
		   source,
		   new String[] {
			   "documentation", "Points on a face at which results are given: every combination of the values of x, y and z, or of radius, angle and z. Each is a list such as \"0.01 0.03\", or a range such as \"0 to 0.045 by 0.0025\"."
		   });
		addAnnotation
		  (elementOrderEEnum,
		   source,
		   new String[] {
			   "documentation", "The degree of the polynomials within an element."
		   });
		addAnnotation
		  (timeSchemeEEnum,
		   source,
		   new String[] {
			   "documentation", "How a simulation steps in time: with steps that Retroflux chooses and checks, or with a backward difference of first or second order."
		   });
		addAnnotation
		  (lengthUnitEEnum,
		   source,
		   new String[] {
			   "documentation", "The unit of the coordinates of a mesh file."
		   });
		addAnnotation
		  (layerEClass,
		   source,
		   new String[] {
			   "documentation", "One layer of a body."
		   });
		addAnnotation
		  (getLayer_Name(),
		   source,
		   new String[] {
			   "documentation", "Needed only where a source refers to the layer."
		   });
		addAnnotation
		  (getLayer_Material(),
		   source,
		   new String[] {
			   "documentation", "What the layer is made of."
		   });
		addAnnotation
		  (getLayer_Thickness(),
		   source,
		   new String[] {
			   "documentation", "The thickness; for the core of a solid cylinder or sphere, its radius."
		   });
		addAnnotation
		  (getLayer_ContactResistance(),
		   source,
		   new String[] {
			   "documentation", "The thermal resistance between this layer and the next one inward; 0 for perfect contact."
		   });
		addAnnotation
		  (materialEClass,
		   source,
		   new String[] {
			   "documentation", "A solid and its thermal properties."
		   });
		addAnnotation
		  (getMaterial_Conductivity(),
		   source,
		   new String[] {
			   "documentation", "The thermal conductivity k."
		   });
		addAnnotation
		  (getMaterial_YoungsModulus(),
		   source,
		   new String[] {
			   "documentation", "The modulus of elasticity E."
		   });
		addAnnotation
		  (getMaterial_PoissonRatio(),
		   source,
		   new String[] {
			   "documentation", "The ratio \u03bd of lateral contraction to strain, below 0.5."
		   });
		addAnnotation
		  (getMaterial_Density(),
		   source,
		   new String[] {
			   "documentation", "The density \u03c1. A steady study does not need it."
		   });
		addAnnotation
		  (getMaterial_SpecificHeat(),
		   source,
		   new String[] {
			   "documentation", "The specific heat capacity c. A steady study does not need it."
		   });
		addAnnotation
		  (getMaterial_Viscosity(),
		   source,
		   new String[] {
			   "documentation", "The dynamic viscosity of the fluid that flows here."
		   });
		addAnnotation
		  (getMaterial_Permeability(),
		   source,
		   new String[] {
			   "documentation", "The permeability of a porous bed. Without it, the fluid flows freely."
		   });
		addAnnotation
		  (getMaterial_ConductivityY(),
		   source,
		   new String[] {
			   "documentation", "The conductivity along y in a meshed body, where it differs from that along x."
		   });
		addAnnotation
		  (getMaterial_ConductivityZ(),
		   source,
		   new String[] {
			   "documentation", "The conductivity along z in a meshed body, where it differs from that along x."
		   });
		addAnnotation
		  (getMaterial_Reference(),
		   source,
		   new String[] {
			   "documentation", "Where the values come from."
		   });
		addAnnotation
		  (getMaterial_MeltingPoint(),
		   source,
		   new String[] {
			   "documentation", "The temperature at which it melts and freezes. Without it, it stays solid."
		   });
		addAnnotation
		  (getMaterial_LatentHeat(),
		   source,
		   new String[] {
			   "documentation", "The heat that melting takes."
		   });
		addAnnotation
		  (getMaterial_Liquid(),
		   source,
		   new String[] {
			   "documentation", "The material that it melts into. By default, the melt has the properties of the solid."
		   });
		addAnnotation
		  (initialStateEClass,
		   source,
		   new String[] {
			   "documentation", "The state of the body at the start of the study."
		   });
		addAnnotation
		  (getInitialState_Temperature(),
		   source,
		   new String[] {
			   "documentation", "The temperature at the start."
		   });
		addAnnotation
		  (boundaryEClass,
		   source,
		   new String[] {
			   "documentation", "The condition on one face: either a temperature, or the net inflow flux + htc\u00b7(fluidTemperature \u2212 T) + emissivity\u00b7(incidentFlux + \u03c3\u00b7(surroundingsTemperature\u2074 \u2212 T\u2074)), with the terms left out that are not stated."
		   });
		addAnnotation
		  (getBoundary_Face(),
		   source,
		   new String[] {
			   "documentation", "The face of the geometry; by default the one with the name of this boundary."
		   });
		addAnnotation
		  (getBoundary_Temperature(),
		   source,
		   new String[] {
			   "documentation", "The temperature of the face."
		   });
		addAnnotation
		  (getBoundary_Flux(),
		   source,
		   new String[] {
			   "documentation", "The heat flux applied to the face, positive into the body."
		   });
		addAnnotation
		  (getBoundary_Htc(),
		   source,
		   new String[] {
			   "documentation", "The heat-transfer coefficient h between the face and the fluid."
		   });
		addAnnotation
		  (getBoundary_FluidTemperature(),
		   source,
		   new String[] {
			   "documentation", "The temperature of the fluid. Beside an unknown flux or temperature it gives h and the boiling curve."
		   });
		addAnnotation
		  (getBoundary_WallLoss(),
		   source,
		   new String[] {
			   "documentation", "How far the real face lies behind the drawn one, measured into the body; negative for a build-up. For a steady body in two dimensions."
		   });
		addAnnotation
		  (getBoundary_Pressure(),
		   source,
		   new String[] {
			   "documentation", "The pressure outside a face that is open to a flow."
		   });
		addAnnotation
		  (getBoundary_VelocityX(),
		   source,
		   new String[] {
			   "documentation", "The velocity along x of a flow at an inlet or a moving wall."
		   });
		addAnnotation
		  (getBoundary_VelocityY(),
		   source,
		   new String[] {
			   "documentation", "The velocity along y of a flow at an inlet or a moving wall."
		   });
		addAnnotation
		  (getBoundary_Emissivity(),
		   source,
		   new String[] {
			   "documentation", "The emissivity of the face, which is also its absorptivity."
		   });
		addAnnotation
		  (getBoundary_SurroundingsTemperature(),
		   source,
		   new String[] {
			   "documentation", "The temperature of the surroundings that the face radiates to."
		   });
		addAnnotation
		  (getBoundary_IncidentFlux(),
		   source,
		   new String[] {
			   "documentation", "The radiation that falls on the face, over and above that of the surroundings."
		   });
		addAnnotation
		  (getBoundary_DisplacementX(),
		   source,
		   new String[] {
			   "documentation", "How far the face is moved along x."
		   });
		addAnnotation
		  (getBoundary_DisplacementY(),
		   source,
		   new String[] {
			   "documentation", "How far the face is moved along y."
		   });
		addAnnotation
		  (getBoundary_TractionX(),
		   source,
		   new String[] {
			   "documentation", "The force per area that acts on the face along x."
		   });
		addAnnotation
		  (getBoundary_TractionY(),
		   source,
		   new String[] {
			   "documentation", "The force per area that acts on the face along y."
		   });
		addAnnotation
		  (getBoundary_Concentration(),
		   source,
		   new String[] {
			   "documentation", "The concentration on the face, in a case of transport. Without it, water that enters there is clean."
		   });
		addAnnotation
		  (getBoundary_ReportPoints(),
		   source,
		   new String[] {
			   "documentation", "Where on the face of a meshed body the results are given; by default at the nodes of an unknown that varies over it, and otherwise as the mean."
		   });
		addAnnotation
		  (sourceEClass,
		   source,
		   new String[] {
			   "documentation", "Heat released in a volume."
		   });
		addAnnotation
		  (getSource_Layer(),
		   source,
		   new String[] {
			   "documentation", "The layer that holds the source; by default the whole body."
		   });
		addAnnotation
		  (getSource_Region(),
		   source,
		   new String[] {
			   "documentation", "The region of a mesh file that holds the source; by default the whole body."
		   });
		addAnnotation
		  (getSource_Power(),
		   source,
		   new String[] {
			   "documentation", "The heat released per volume."
		   });
		addAnnotation
		  (sensorEClass,
		   source,
		   new String[] {
			   "documentation", "A thermometer or other probe in or on the body. Give either its depth or x; in a meshed body, its coordinates."
		   });
		addAnnotation
		  (getSensor_Depth(),
		   source,
		   new String[] {
			   "documentation", "The distance below the front face or outer surface."
		   });
		addAnnotation
		  (getSensor_X(),
		   source,
		   new String[] {
			   "documentation", "The coordinate: the depth in a slab, the radius in a cylinder or sphere."
		   });
		addAnnotation
		  (getSensor_Y(),
		   source,
		   new String[] {
			   "documentation", "The second coordinate, in a meshed body."
		   });
		addAnnotation
		  (getSensor_Z(),
		   source,
		   new String[] {
			   "documentation", "The third coordinate, in a body of three dimensions."
		   });
		addAnnotation
		  (getSensor_Face(),
		   source,
		   new String[] {
			   "documentation", "In place of a point: the face whose mean the sensor reads."
		   });
		addAnnotation
		  (getSensor_Measures(),
		   source,
		   new String[] {
			   "documentation", "What the sensor reads; by default the state, such as the temperature."
		   });
		addAnnotation
		  (getSensor_Column(),
		   source,
		   new String[] {
			   "documentation", "The column of the record that holds the readings; by default the one with the name of this sensor."
		   });
		addAnnotation
		  (getSensor_Offset(),
		   source,
		   new String[] {
			   "documentation", "What the sensor reads too high; subtracted from every reading."
		   });
		addAnnotation
		  (getSensor_Lag(),
		   source,
		   new String[] {
			   "documentation", "The time constant with which the sensor follows the temperature around it."
		   });
		addAnnotation
		  (getSensor_Noise(),
		   source,
		   new String[] {
			   "documentation", "The standard deviation of a reading; by default it is found from the record."
		   });
		addAnnotation
		  (getSensor_CheckOnly(),
		   source,
		   new String[] {
			   "documentation", "Whether the readings are kept out of the estimate and only compared with its prediction."
		   });
		addAnnotation
		  (getSensor_Weight(),
		   source,
		   new String[] {
			   "documentation", "What each place counts for in the mean over the face."
		   });
		addAnnotation
		  (getSensor_Exposure(),
		   source,
		   new String[] {
			   "documentation", "The reading is the mean from the start up to its time, with this weight; 1 gives the plain mean."
		   });
		addAnnotation
		  (scanEClass,
		   source,
		   new String[] {
			   "documentation", "Many sensors at once: a profile along a face, a picture or the pixels of a camera. The points are every combination of the values of x, y and z, or of radius, angle and z; without those, they are the rows of its own record."
		   });
		addAnnotation
		  (getScan_Measures(),
		   source,
		   new String[] {
			   "documentation", "What is read at each point; by default the state, such as the temperature."
		   });
		addAnnotation
		  (getScan_Time(),
		   source,
		   new String[] {
			   "documentation", "The one time at which a transient was scanned."
		   });
		addAnnotation
		  (getScan_Column(),
		   source,
		   new String[] {
			   "documentation", "The column of its own record that holds the readings, or the word before the numbers of its columns in the record of the case; by default the name of the scan."
		   });
		addAnnotation
		  (getScan_Noise(),
		   source,
		   new String[] {
			   "documentation", "The standard deviation of a reading; by default it is found from the readings."
		   });
		addAnnotation
		  (getScan_CheckOnly(),
		   source,
		   new String[] {
			   "documentation", "Whether the readings are kept out of the estimate and only compared with its prediction."
		   });
		addAnnotation
		  (getScan_Record(),
		   source,
		   new String[] {
			   "documentation", "A file of its own: a row for each point, with its coordinates, or a picture with a cell for each point of the grid."
		   });
		addAnnotation
		  (getScan_Exposure(),
		   source,
		   new String[] {
			   "documentation", "The reading is the mean from the start up to its time, with this weight; 1 gives the plain mean."
		   });
		addAnnotation
		  (observableEEnum,
		   source,
		   new String[] {
			   "documentation", "What a sensor reads. The state is the temperature, potential or concentration, or the real part of a wave. A flux is that into the body, at a point of a face."
		   });
		addAnnotation
		  (recordFileEClass,
		   source,
		   new String[] {
			   "documentation", "A file of measurements. Its layout is recognised from its content; each attribute beyond the file overrides one guess."
		   });
		addAnnotation
		  (getRecordFile_File(),
		   source,
		   new String[] {
			   "documentation", "The path, relative to the case file."
		   });
		addAnnotation
		  (getRecordFile_Encoding(),
		   source,
		   new String[] {
			   "documentation", "The character set, such as windows-1252."
		   });
		addAnnotation
		  (getRecordFile_Delimiter(),
		   source,
		   new String[] {
			   "documentation", "What separates the columns."
		   });
		addAnnotation
		  (getRecordFile_DecimalMark(),
		   source,
		   new String[] {
			   "documentation", "What separates the whole part of a number from its fraction."
		   });
		addAnnotation
		  (getRecordFile_HeaderRow(),
		   source,
		   new String[] {
			   "documentation", "The line that holds the column names, counted from 1."
		   });
		addAnnotation
		  (getRecordFile_Sheet(),
		   source,
		   new String[] {
			   "documentation", "The sheet of a workbook."
		   });
		addAnnotation
		  (getRecordFile_TimeColumn(),
		   source,
		   new String[] {
			   "documentation", "The column that holds the time."
		   });
		addAnnotation
		  (getRecordFile_TimeUnit(),
		   source,
		   new String[] {
			   "documentation", "The unit of a time column that holds plain numbers."
		   });
		addAnnotation
		  (getRecordFile_DateOrder(),
		   source,
		   new String[] {
			   "documentation", "The order of day, month and year in dates."
		   });
		addAnnotation
		  (getRecordFile_SampleStep(),
		   source,
		   new String[] {
			   "documentation", "The time between rows, for a file with no times or with sample numbers."
		   });
		addAnnotation
		  (getRecordFile_TemperatureUnit(),
		   source,
		   new String[] {
			   "documentation", "The unit of the temperature columns."
		   });
		addAnnotation
		  (getRecordFile_TimeShift(),
		   source,
		   new String[] {
			   "documentation", "Added to the times of this file, to line it up with the other files of the case."
		   });
		addAnnotation
		  (getRecordFile_KeepSuspectReadings(),
		   source,
		   new String[] {
			   "documentation", "Whether readings that look like spikes or a stuck channel are fitted all the same."
		   });
		addAnnotation
		  (delimiterEEnum,
		   source,
		   new String[] {
			   "documentation", "What separates the columns of a text file."
		   });
		addAnnotation
		  (decimalMarkEEnum,
		   source,
		   new String[] {
			   "documentation", "The decimal mark of a text file."
		   });
		addAnnotation
		  (timeUnitEEnum,
		   source,
		   new String[] {
			   "documentation", "The unit of a time column."
		   });
		addAnnotation
		  (dateOrderEEnum,
		   source,
		   new String[] {
			   "documentation", "The order of the parts of a date."
		   });
		addAnnotation
		  (temperatureUnitEEnum,
		   source,
		   new String[] {
			   "documentation", "The unit of a temperature column."
		   });
		addAnnotation
		  (loadCaseEClass,
		   source,
		   new String[] {
			   "documentation", "One experiment of several. What it states replaces its counterpart in the case: the initial state, the boundary on the same face, the source or scan of the same name, and the records."
		   });
		addAnnotation
		  (getLoadCase_Wave(),
		   source,
		   new String[] {
			   "documentation", "Replaces the wave of the case."
		   });
		addAnnotation
		  (getLoadCase_Initial(),
		   source,
		   new String[] {
			   "documentation", "The state at the start of this experiment."
		   });
		addAnnotation
		  (getLoadCase_Boundaries(),
		   source,
		   new String[] {
			   "documentation", "The conditions of this experiment."
		   });
		addAnnotation
		  (getLoadCase_Sources(),
		   source,
		   new String[] {
			   "documentation", "The sources of this experiment."
		   });
		addAnnotation
		  (getLoadCase_Scans(),
		   source,
		   new String[] {
			   "documentation", "The scans of this experiment."
		   });
		addAnnotation
		  (getLoadCase_Records(),
		   source,
		   new String[] {
			   "documentation", "The measurements of this experiment."
		   });
		addAnnotation
		  (studyEClass,
		   source,
		   new String[] {
			   "documentation", "How the case is run. Times count from the first reading."
		   });
		addAnnotation
		  (getStudy_Method(),
		   source,
		   new String[] {
			   "documentation", "The id of the inverse method."
		   });
		addAnnotation
		  (getStudy_Steady(),
		   source,
		   new String[] {
			   "documentation", "Whether the body is in a steady state, so that time plays no part."
		   });
		addAnnotation
		  (getStudy_Estimate(),
		   source,
		   new String[] {
			   "documentation", "Whether the load cases give one estimate together, or one each. By default they count together if the study is steady and no load case has an unknown of its own."
		   });
		addAnnotation
		  (getStudy_StartTime(),
		   source,
		   new String[] {
			   "documentation", "Earlier readings are left out, and the initial state holds at this time."
		   });
		addAnnotation
		  (getStudy_EndTime(),
		   source,
		   new String[] {
			   "documentation", "Later readings are left out, and a simulation ends here."
		   });
		addAnnotation
		  (getStudy_TimeStep(),
		   source,
		   new String[] {
			   "documentation", "The time between the readings of a simulation; by default those of the record are taken."
		   });
		addAnnotation
		  (getStudy_Scheme(),
		   source,
		   new String[] {
			   "documentation", "How a simulation of heat in a meshed body steps in time. A named scheme takes one step from each reading to the next, whatever the error, as to compare with another code."
		   });
		addAnnotation
		  (getStudy_Snapshots(),
		   source,
		   new String[] {
			   "documentation", "At how many times the temperature of a whole meshed body is kept; by default 21. With 1 it is kept only at the end."
		   });
		addAnnotation
		  (getStudy_Options(),
		   source,
		   new String[] {
			   "documentation", "The options of the method that are not left to it."
		   });
		addAnnotation
		  (getStudy_Budget(),
		   source,
		   new String[] {
			   "documentation", "How tolerances are carried into the band: by one more solution for each, by many solutions with all drawn at random, or not at all."
		   });
		addAnnotation
		  (getStudy_Draws(),
		   source,
		   new String[] {
			   "documentation", "The number of solutions of a Monte Carlo budget; by default 200."
		   });
		addAnnotation
		  (designEClass,
		   source,
		   new String[] {
			   "documentation", "What is expected of a test before it is made. The study states its times."
		   });
		addAnnotation
		  (getDesign_Noise(),
		   source,
		   new String[] {
			   "documentation", "The standard deviation that the readings will have."
		   });
		addAnnotation
		  (getDesign_Sensors(),
		   source,
		   new String[] {
			   "documentation", "How many sensors to place on the sites."
		   });
		addAnnotation
		  (getDesign_Guesses(),
		   source,
		   new String[] {
			   "documentation", "What each unknown is expected to be."
		   });
		addAnnotation
		  (getDesign_Sites(),
		   source,
		   new String[] {
			   "documentation", "Where a sensor could go."
		   });
		addAnnotation
		  (guessEClass,
		   source,
		   new String[] {
			   "documentation", "What one unknown is expected to be."
		   });
		addAnnotation
		  (getGuess_Of(),
		   source,
		   new String[] {
			   "documentation", "The element and its quantity, such as front.flux."
		   });
		addAnnotation
		  (getGuess_Value(),
		   source,
		   new String[] {
			   "documentation", "A number, table or formula, in SI units."
		   });
		addAnnotation
		  (siteEClass,
		   source,
		   new String[] {
			   "documentation", "Places where a sensor could go: a grid, or depths in a slab, cylinder or sphere."
		   });
		addAnnotation
		  (getSite_Depth(),
		   source,
		   new String[] {
			   "documentation", "Below the first face."
		   });
		addAnnotation
		  (loadCaseUseEEnum,
		   source,
		   new String[] {
			   "documentation", "How several load cases are estimated."
		   });
		addAnnotation
		  (methodOptionEClass,
		   source,
		   new String[] {
			   "documentation", "The value of one option of the inverse method."
		   });
		addAnnotation
		  (getMethodOption_Value(),
		   source,
		   new String[] {
			   "documentation", "The value, as it would be typed on the command line."
		   });
		addAnnotation
		  (quantityEDataType,
		   source,
		   new String[] {
			   "documentation", "A constant, a table, a formula, a column of the record, or unknown.",
			   "create", "return it == null ? null : Quantity.parse(it);",
			   "convert", "return it == null ? null : it.text();"
		   });
		addAnnotation
		  (seriesEDataType,
		   source,
		   new String[] {
			   "documentation", "A list or an even range of numbers.",
			   "create", "return it == null ? null : new Series(it);",
			   "convert", "return it == null ? null : it.text();"
		   });
	}

	/**
	 * Initializes the annotations for <b>retroflux</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createRetrofluxAnnotations() {
		String source = "retroflux";
		addAnnotation
		  (getCase_Notes(),
		   source,
		   new String[] {
			   "multiline", "true"
		   });
		addAnnotation
		  (getUnknown_Spread(),
		   source,
		   new String[] {
			   "range", "positive"
		   });
		addAnnotation
		  (getUnknown_Length(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "positive"
		   });
		addAnnotation
		  (getUnknown_Harmonics(),
		   source,
		   new String[] {
			   "range", "nonNegative"
		   });
		addAnnotation
		  (getUnknown_Factor(),
		   source,
		   new String[] {
			   "unit", "1",
			   "variables", "t x"
		   });
		addAnnotation
		  (getTolerance_Deviation(),
		   source,
		   new String[] {
			   "range", "positive"
		   });
		addAnnotation
		  (getTolerance_Percent(),
		   source,
		   new String[] {
			   "unit", "%",
			   "range", "positive"
		   });
		addAnnotation
		  (getRoundBody_BoreRadius(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "nonNegative"
		   });
		addAnnotation
		  (getKernel_ImpulseResponse(),
		   source,
		   new String[] {
			   "unit", "1/s",
			   "variables", "t s"
		   });
		addAnnotation
		  (getKernel_StepResponse(),
		   source,
		   new String[] {
			   "unit", "1",
			   "variables", "t s"
		   });
		addAnnotation
		  (getKernel_Input(),
		   source,
		   new String[] {
			   "unit", "1",
			   "variables", "t"
		   });
		addAnnotation
		  (getMeshedBody_Refinements(),
		   source,
		   new String[] {
			   "range", "nonNegative"
		   });
		addAnnotation
		  (getMeshedBody_PlaneStress(),
		   source,
		   new String[] {
			   "physics", "elasticity"
		   });
		addAnnotation
		  (getShapedBody_ElementSize(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "positive"
		   });
		addAnnotation
		  (getRectangle_Width(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "positive"
		   });
		addAnnotation
		  (getRectangle_BoreRadius(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "nonNegative"
		   });
		addAnnotation
		  (getBox_Width(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "positive"
		   });
		addAnnotation
		  (getBox_Height(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "positive"
		   });
		addAnnotation
		  (getRing_BoreRadius(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "positive"
		   });
		addAnnotation
		  (getReach_Length(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "positive"
		   });
		addAnnotation
		  (getReach_Width(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "positive"
		   });
		addAnnotation
		  (getWater_Depth(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "positive"
		   });
		addAnnotation
		  (getWater_Velocity(),
		   source,
		   new String[] {
			   "unit", "m/s"
		   });
		addAnnotation
		  (getWater_VelocityY(),
		   source,
		   new String[] {
			   "unit", "m/s"
		   });
		addAnnotation
		  (getWater_FlowRate(),
		   source,
		   new String[] {
			   "unit", "m\u00b3/s",
			   "range", "positive"
		   });
		addAnnotation
		  (getWater_Dispersion(),
		   source,
		   new String[] {
			   "unit", "m\u00b2/s",
			   "range", "positive"
		   });
		addAnnotation
		  (getWater_CrossDispersion(),
		   source,
		   new String[] {
			   "unit", "m\u00b2/s",
			   "range", "positive"
		   });
		addAnnotation
		  (getWater_Decay(),
		   source,
		   new String[] {
			   "unit", "1/s",
			   "range", "nonNegative"
		   });
		addAnnotation
		  (getWater_Recovery(),
		   source,
		   new String[] {
			   "unit", "1",
			   "range", "positive"
		   });
		addAnnotation
		  (getDischarge_X(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getDischarge_Y(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getDischarge_Rate(),
		   source,
		   new String[] {
			   "unit", "kg/s",
			   "range", "nonNegative",
			   "variables", "t"
		   });
		addAnnotation
		  (getDischarge_Mass(),
		   source,
		   new String[] {
			   "unit", "kg",
			   "range", "nonNegative"
		   });
		addAnnotation
		  (getDischarge_Time(),
		   source,
		   new String[] {
			   "unit", "s",
			   "range", "nonNegative"
		   });
		addAnnotation
		  (getDischarge_AtMost(),
		   source,
		   new String[] {
			   "range", "positive"
		   });
		addAnnotation
		  (getCorner_X(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getCorner_Y(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getHole_X(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getHole_Y(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getHole_Radius(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "positive"
		   });
		addAnnotation
		  (meshFileEClass,
		   source,
		   new String[] {
			   "element", "mesh"
		   });
		addAnnotation
		  (getContact_Resistance(),
		   source,
		   new String[] {
			   "unit", "m\u00b2\u00b7K/W",
			   "range", "positive"
		   });
		addAnnotation
		  (getInterface_Htc(),
		   source,
		   new String[] {
			   "unit", "W/(m\u00b2\u00b7K)",
			   "range", "nonNegative",
			   "variables", "x"
		   });
		addAnnotation
		  (getInterface_FluidTemperature(),
		   source,
		   new String[] {
			   "unit", "\u00b0C",
			   "range", "temperature",
			   "variables", "x"
		   });
		addAnnotation
		  (uncertainInputEClass,
		   source,
		   new String[] {
			   "element", "uncertain"
		   });
		addAnnotation
		  (getUncertainInput_Conductivity(),
		   source,
		   new String[] {
			   "unit", "W/(m\u00b7K)",
			   "variables", "x"
		   });
		addAnnotation
		  (getUncertainInput_Length(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "positive"
		   });
		addAnnotation
		  (getUncertainInput_Terms(),
		   source,
		   new String[] {
			   "range", "positive"
		   });
		addAnnotation
		  (getUncertainInput_Flux(),
		   source,
		   new String[] {
			   "unit", "W/m\u00b2",
			   "variables", "x"
		   });
		addAnnotation
		  (getCrack_StartX(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getCrack_StartY(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getCrack_EndX(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getCrack_EndY(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getCrack_LeftImpedance(),
		   source,
		   new String[] {
			   "unit", "1",
			   "range", "nonNegative"
		   });
		addAnnotation
		  (getCrack_LeftImaginary(),
		   source,
		   new String[] {
			   "unit", "1"
		   });
		addAnnotation
		  (getCrack_RightImpedance(),
		   source,
		   new String[] {
			   "unit", "1",
			   "range", "nonNegative"
		   });
		addAnnotation
		  (getCrack_RightImaginary(),
		   source,
		   new String[] {
			   "unit", "1"
		   });
		addAnnotation
		  (getWave_Wavenumber(),
		   source,
		   new String[] {
			   "unit", "1/m",
			   "range", "positive"
		   });
		addAnnotation
		  (getWave_Direction(),
		   source,
		   new String[] {
			   "unit", "\u00b0"
		   });
		addAnnotation
		  (getPicture_Temperature(),
		   source,
		   new String[] {
			   "unit", "\u00b0C",
			   "range", "temperature",
			   "variables", "x y"
		   });
		addAnnotation
		  (getDefect_X(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getDefect_Y(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getDefect_Radius(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "positive"
		   });
		addAnnotation
		  (getDefect_Aspect(),
		   source,
		   new String[] {
			   "unit", "1",
			   "range", "positive"
		   });
		addAnnotation
		  (getDefect_Angle(),
		   source,
		   new String[] {
			   "unit", "\u00b0"
		   });
		addAnnotation
		  (getInclusion_Conductivity(),
		   source,
		   new String[] {
			   "unit", "W/(m\u00b7K)",
			   "range", "positive"
		   });
		addAnnotation
		  (getLeak_VelocityX(),
		   source,
		   new String[] {
			   "unit", "m/s"
		   });
		addAnnotation
		  (getLeak_VelocityY(),
		   source,
		   new String[] {
			   "unit", "m/s"
		   });
		addAnnotation
		  (getObstacle_Permeability(),
		   source,
		   new String[] {
			   "unit", "m\u00b2",
			   "range", "positive"
		   });
		addAnnotation
		  (getGrid_X(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getGrid_Y(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getGrid_Z(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getGrid_Radius(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getGrid_Angle(),
		   source,
		   new String[] {
			   "unit", "\u00b0"
		   });
		addAnnotation
		  (reportPointsEClass,
		   source,
		   new String[] {
			   "element", "report"
		   });
		addAnnotation
		  (getLayer_Thickness(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "positive"
		   });
		addAnnotation
		  (getLayer_ContactResistance(),
		   source,
		   new String[] {
			   "unit", "m\u00b2\u00b7K/W",
			   "range", "nonNegative"
		   });
		addAnnotation
		  (getMaterial_Conductivity(),
		   source,
		   new String[] {
			   "unit", "W/(m\u00b7K)",
			   "range", "positive",
			   "variables", "T"
		   });
		addAnnotation
		  (getMaterial_YoungsModulus(),
		   source,
		   new String[] {
			   "unit", "Pa",
			   "range", "positive",
			   "physics", "elasticity"
		   });
		addAnnotation
		  (getMaterial_PoissonRatio(),
		   source,
		   new String[] {
			   "unit", "1",
			   "range", "fraction",
			   "physics", "elasticity"
		   });
		addAnnotation
		  (getMaterial_Density(),
		   source,
		   new String[] {
			   "unit", "kg/m\u00b3",
			   "range", "positive",
			   "variables", "T"
		   });
		addAnnotation
		  (getMaterial_SpecificHeat(),
		   source,
		   new String[] {
			   "unit", "J/(kg\u00b7K)",
			   "range", "positive",
			   "variables", "T"
		   });
		addAnnotation
		  (getMaterial_Viscosity(),
		   source,
		   new String[] {
			   "unit", "Pa\u00b7s",
			   "range", "positive",
			   "variables", "x y"
		   });
		addAnnotation
		  (getMaterial_Permeability(),
		   source,
		   new String[] {
			   "unit", "m\u00b2",
			   "range", "positive",
			   "variables", "x y"
		   });
		addAnnotation
		  (getMaterial_ConductivityY(),
		   source,
		   new String[] {
			   "unit", "W/(m\u00b7K)",
			   "range", "positive",
			   "variables", "T"
		   });
		addAnnotation
		  (getMaterial_ConductivityZ(),
		   source,
		   new String[] {
			   "unit", "W/(m\u00b7K)",
			   "range", "positive",
			   "variables", "T"
		   });
		addAnnotation
		  (getMaterial_MeltingPoint(),
		   source,
		   new String[] {
			   "unit", "\u00b0C",
			   "range", "temperature"
		   });
		addAnnotation
		  (getMaterial_LatentHeat(),
		   source,
		   new String[] {
			   "unit", "J/kg",
			   "range", "positive"
		   });
		addAnnotation
		  (initialStateEClass,
		   source,
		   new String[] {
			   "element", "initial"
		   });
		addAnnotation
		  (getInitialState_Temperature(),
		   source,
		   new String[] {
			   "unit", "\u00b0C",
			   "range", "temperature",
			   "variables", "x"
		   });
		addAnnotation
		  (getBoundary_Temperature(),
		   source,
		   new String[] {
			   "unit", "\u00b0C",
			   "range", "temperature",
			   "variables", "t"
		   });
		addAnnotation
		  (getBoundary_Flux(),
		   source,
		   new String[] {
			   "unit", "W/m\u00b2",
			   "variables", "t T"
		   });
		addAnnotation
		  (getBoundary_Htc(),
		   source,
		   new String[] {
			   "unit", "W/(m\u00b2\u00b7K)",
			   "range", "nonNegative",
			   "variables", "t T"
		   });
		addAnnotation
		  (getBoundary_FluidTemperature(),
		   source,
		   new String[] {
			   "unit", "\u00b0C",
			   "range", "temperature",
			   "variables", "t"
		   });
		addAnnotation
		  (getBoundary_WallLoss(),
		   source,
		   new String[] {
			   "unit", "m",
			   "variables", "x"
		   });
		addAnnotation
		  (getBoundary_Pressure(),
		   source,
		   new String[] {
			   "unit", "Pa"
		   });
		addAnnotation
		  (getBoundary_VelocityX(),
		   source,
		   new String[] {
			   "unit", "m/s"
		   });
		addAnnotation
		  (getBoundary_VelocityY(),
		   source,
		   new String[] {
			   "unit", "m/s"
		   });
		addAnnotation
		  (getBoundary_Emissivity(),
		   source,
		   new String[] {
			   "unit", "1",
			   "range", "fraction",
			   "variables", "t T",
			   "physics", "heat image"
		   });
		addAnnotation
		  (getBoundary_SurroundingsTemperature(),
		   source,
		   new String[] {
			   "unit", "\u00b0C",
			   "range", "temperature",
			   "variables", "t",
			   "physics", "heat image"
		   });
		addAnnotation
		  (getBoundary_IncidentFlux(),
		   source,
		   new String[] {
			   "unit", "W/m\u00b2",
			   "variables", "t",
			   "physics", "heat image"
		   });
		addAnnotation
		  (getBoundary_DisplacementX(),
		   source,
		   new String[] {
			   "unit", "m",
			   "physics", "elasticity"
		   });
		addAnnotation
		  (getBoundary_DisplacementY(),
		   source,
		   new String[] {
			   "unit", "m",
			   "physics", "elasticity"
		   });
		addAnnotation
		  (getBoundary_TractionX(),
		   source,
		   new String[] {
			   "unit", "Pa",
			   "physics", "elasticity"
		   });
		addAnnotation
		  (getBoundary_TractionY(),
		   source,
		   new String[] {
			   "unit", "Pa",
			   "physics", "elasticity"
		   });
		addAnnotation
		  (getBoundary_Concentration(),
		   source,
		   new String[] {
			   "unit", "kg/m\u00b3",
			   "variables", "t"
		   });
		addAnnotation
		  (getSource_Power(),
		   source,
		   new String[] {
			   "unit", "W/m\u00b3",
			   "variables", "t T x"
		   });
		addAnnotation
		  (getSensor_Depth(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getSensor_X(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getSensor_Y(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getSensor_Z(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getSensor_Offset(),
		   source,
		   new String[] {
			   "unit", "K"
		   });
		addAnnotation
		  (getSensor_Lag(),
		   source,
		   new String[] {
			   "unit", "s",
			   "range", "nonNegative"
		   });
		addAnnotation
		  (getSensor_Noise(),
		   source,
		   new String[] {
			   "unit", "K",
			   "range", "positive"
		   });
		addAnnotation
		  (getSensor_Weight(),
		   source,
		   new String[] {
			   "unit", "1",
			   "range", "nonNegative",
			   "variables", "x"
		   });
		addAnnotation
		  (getSensor_Exposure(),
		   source,
		   new String[] {
			   "unit", "1",
			   "range", "nonNegative",
			   "variables", "t"
		   });
		addAnnotation
		  (getScan_Time(),
		   source,
		   new String[] {
			   "unit", "s",
			   "range", "nonNegative"
		   });
		addAnnotation
		  (getScan_Noise(),
		   source,
		   new String[] {
			   "unit", "K",
			   "range", "positive"
		   });
		addAnnotation
		  (getScan_Exposure(),
		   source,
		   new String[] {
			   "unit", "1",
			   "range", "nonNegative",
			   "variables", "t"
		   });
		addAnnotation
		  (recordFileEClass,
		   source,
		   new String[] {
			   "element", "record"
		   });
		addAnnotation
		  (getRecordFile_HeaderRow(),
		   source,
		   new String[] {
			   "range", "positive"
		   });
		addAnnotation
		  (getRecordFile_SampleStep(),
		   source,
		   new String[] {
			   "unit", "s",
			   "range", "positive"
		   });
		addAnnotation
		  (getRecordFile_TimeShift(),
		   source,
		   new String[] {
			   "unit", "s"
		   });
		addAnnotation
		  (getStudy_StartTime(),
		   source,
		   new String[] {
			   "unit", "s",
			   "range", "nonNegative"
		   });
		addAnnotation
		  (getStudy_EndTime(),
		   source,
		   new String[] {
			   "unit", "s",
			   "range", "positive"
		   });
		addAnnotation
		  (getStudy_TimeStep(),
		   source,
		   new String[] {
			   "unit", "s",
			   "range", "positive"
		   });
		addAnnotation
		  (getStudy_Snapshots(),
		   source,
		   new String[] {
			   "range", "nonNegative"
		   });
		addAnnotation
		  (getStudy_Draws(),
		   source,
		   new String[] {
			   "range", "positive"
		   });
		addAnnotation
		  (getDesign_Noise(),
		   source,
		   new String[] {
			   "unit", "K",
			   "range", "positive"
		   });
		addAnnotation
		  (getDesign_Sensors(),
		   source,
		   new String[] {
			   "range", "positive"
		   });
		addAnnotation
		  (getSite_Depth(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (methodOptionEClass,
		   source,
		   new String[] {
			   "element", "option"
		   });
	}

} //RfxPackageImpl
