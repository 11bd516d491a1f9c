/**
 */
package org.retroflux.model.provider;


import java.util.Collection;
import java.util.List;

import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.ResourceLocator;

import org.eclipse.emf.ecore.EStructuralFeature;

import org.eclipse.emf.edit.provider.ComposeableAdapterFactory;
import org.eclipse.emf.edit.provider.IEditingDomainItemProvider;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.edit.provider.IStructuredItemContentProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.eclipse.emf.edit.provider.ViewerNotification;

import org.retroflux.model.Case;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.RfxPackage;

/**
 * This is the item provider adapter for a {@link org.retroflux.model.Case} object.
 * <!-- begin-user-doc -->
 * <!-- end-user-doc -->
 * @generated
 */
public class CaseItemProvider 
	extends ItemProviderAdapter
	implements
		IEditingDomainItemProvider,
		IStructuredItemContentProvider,
		ITreeItemContentProvider,
		IItemLabelProvider,
		IItemPropertySource {
	/**
	 * This constructs an instance from a factory and a notifier.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CaseItemProvider(AdapterFactory adapterFactory) {
		super(adapterFactory);
	}

	/**
	 * This returns the property descriptors for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
		if (itemPropertyDescriptors == null) {
			super.getPropertyDescriptors(object);

			addTitlePropertyDescriptor(object);
			addNotesPropertyDescriptor(object);
			addPhysicsPropertyDescriptor(object);
		}
		return itemPropertyDescriptors;
	}

	/**
	 * This adds a property descriptor for the Title feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addTitlePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Case_title_feature"),
				 getString("_UI_Case_title_description"),
				 RfxPackage.Literals.CASE__TITLE,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Notes feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addNotesPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Case_notes_feature"),
				 getString("_UI_Case_notes_description"),
				 RfxPackage.Literals.CASE__NOTES,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Physics feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addPhysicsPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Case_physics_feature"),
				 getString("_UI_Case_physics_description"),
				 RfxPackage.Literals.CASE__PHYSICS,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This specifies how to implement {@link #getChildren} and is used to deduce an appropriate feature for an
	 * {@link org.eclipse.emf.edit.command.AddCommand}, {@link org.eclipse.emf.edit.command.RemoveCommand} or
	 * {@link org.eclipse.emf.edit.command.MoveCommand} in {@link #createCommand}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Collection<? extends EStructuralFeature> getChildrenFeatures(Object object) {
		if (childrenFeatures == null) {
			super.getChildrenFeatures(object);
			childrenFeatures.add(RfxPackage.Literals.CASE__GEOMETRY);
			childrenFeatures.add(RfxPackage.Literals.CASE__MATERIALS);
			childrenFeatures.add(RfxPackage.Literals.CASE__CRACKS);
			childrenFeatures.add(RfxPackage.Literals.CASE__WAVE);
			childrenFeatures.add(RfxPackage.Literals.CASE__WATER);
			childrenFeatures.add(RfxPackage.Literals.CASE__INITIAL);
			childrenFeatures.add(RfxPackage.Literals.CASE__BOUNDARIES);
			childrenFeatures.add(RfxPackage.Literals.CASE__INTERFACES);
			childrenFeatures.add(RfxPackage.Literals.CASE__UNCERTAIN_INPUTS);
			childrenFeatures.add(RfxPackage.Literals.CASE__SOURCES);
			childrenFeatures.add(RfxPackage.Literals.CASE__DISCHARGES);
			childrenFeatures.add(RfxPackage.Literals.CASE__DEFECTS);
			childrenFeatures.add(RfxPackage.Literals.CASE__SENSORS);
			childrenFeatures.add(RfxPackage.Literals.CASE__SCANS);
			childrenFeatures.add(RfxPackage.Literals.CASE__RECORDS);
			childrenFeatures.add(RfxPackage.Literals.CASE__LOAD_CASES);
			childrenFeatures.add(RfxPackage.Literals.CASE__STUDY);
			childrenFeatures.add(RfxPackage.Literals.CASE__DESIGN);
		}
		return childrenFeatures;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EStructuralFeature getChildFeature(Object object, Object child) {
		// Check the type of the specified child object and return the proper feature to use for
		// adding (see {@link AddCommand}) it as a child.

		return super.getChildFeature(object, child);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected boolean shouldComposeCreationImage() {
		return true;
	}

	/**
	 * This returns the label text for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getText(Object object) {
		String label = ((Case)object).getTitle();
		return label == null || label.length() == 0 ?
			getString("_UI_Case_type") :
			getString("_UI_Case_type") + " " + label;
	}


	/**
	 * This handles model notifications by calling {@link #updateChildren} to update any cached
	 * children and by creating a viewer notification, which it passes to {@link #fireNotifyChanged}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void notifyChanged(Notification notification) {
		updateChildren(notification);

		switch (notification.getFeatureID(Case.class)) {
			case RfxPackage.CASE__TITLE:
			case RfxPackage.CASE__NOTES:
			case RfxPackage.CASE__PHYSICS:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), false, true));
				return;
			case RfxPackage.CASE__GEOMETRY:
			case RfxPackage.CASE__MATERIALS:
			case RfxPackage.CASE__CRACKS:
			case RfxPackage.CASE__WAVE:
			case RfxPackage.CASE__WATER:
			case RfxPackage.CASE__INITIAL:
			case RfxPackage.CASE__BOUNDARIES:
			case RfxPackage.CASE__INTERFACES:
			case RfxPackage.CASE__UNCERTAIN_INPUTS:
			case RfxPackage.CASE__SOURCES:
			case RfxPackage.CASE__DISCHARGES:
			case RfxPackage.CASE__DEFECTS:
			case RfxPackage.CASE__SENSORS:
			case RfxPackage.CASE__SCANS:
			case RfxPackage.CASE__RECORDS:
			case RfxPackage.CASE__LOAD_CASES:
			case RfxPackage.CASE__STUDY:
			case RfxPackage.CASE__DESIGN:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), true, false));
				return;
		}
		super.notifyChanged(notification);
	}

	/**
	 * This adds {@link org.eclipse.emf.edit.command.CommandParameter}s describing the children
	 * that can be created under this object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected void collectNewChildDescriptors(Collection<Object> newChildDescriptors, Object object) {
		super.collectNewChildDescriptors(newChildDescriptors, object);

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__GEOMETRY,
				 RfxFactory.eINSTANCE.createSlab()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__GEOMETRY,
				 RfxFactory.eINSTANCE.createCylinder()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__GEOMETRY,
				 RfxFactory.eINSTANCE.createSphere()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__GEOMETRY,
				 RfxFactory.eINSTANCE.createKernel()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__GEOMETRY,
				 RfxFactory.eINSTANCE.createRectangle()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__GEOMETRY,
				 RfxFactory.eINSTANCE.createBox()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__GEOMETRY,
				 RfxFactory.eINSTANCE.createDisc()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__GEOMETRY,
				 RfxFactory.eINSTANCE.createRing()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__GEOMETRY,
				 RfxFactory.eINSTANCE.createReach()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__GEOMETRY,
				 RfxFactory.eINSTANCE.createPolygon()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__GEOMETRY,
				 RfxFactory.eINSTANCE.createMeshFile()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__GEOMETRY,
				 RfxFactory.eINSTANCE.createPicture()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__MATERIALS,
				 RfxFactory.eINSTANCE.createMaterial()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__CRACKS,
				 RfxFactory.eINSTANCE.createCrack()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__WAVE,
				 RfxFactory.eINSTANCE.createWave()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__WATER,
				 RfxFactory.eINSTANCE.createWater()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__INITIAL,
				 RfxFactory.eINSTANCE.createInitialState()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__BOUNDARIES,
				 RfxFactory.eINSTANCE.createBoundary()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__INTERFACES,
				 RfxFactory.eINSTANCE.createInterface()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__UNCERTAIN_INPUTS,
				 RfxFactory.eINSTANCE.createUncertainInput()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__SOURCES,
				 RfxFactory.eINSTANCE.createSource()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__DISCHARGES,
				 RfxFactory.eINSTANCE.createDischarge()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__DEFECTS,
				 RfxFactory.eINSTANCE.createInclusion()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__DEFECTS,
				 RfxFactory.eINSTANCE.createLeak()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__DEFECTS,
				 RfxFactory.eINSTANCE.createObstacle()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__SENSORS,
				 RfxFactory.eINSTANCE.createSensor()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__SCANS,
				 RfxFactory.eINSTANCE.createScan()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__RECORDS,
				 RfxFactory.eINSTANCE.createRecordFile()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__LOAD_CASES,
				 RfxFactory.eINSTANCE.createLoadCase()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__STUDY,
				 RfxFactory.eINSTANCE.createStudy()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.CASE__DESIGN,
				 RfxFactory.eINSTANCE.createDesign()));
	}

	/**
	 * Return the resource locator for this item provider's resources.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ResourceLocator getResourceLocator() {
		return RfxEditPlugin.INSTANCE;
	}

}
